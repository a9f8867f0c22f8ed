package org.lemmata.checker.internal.engines.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lemmata.checker.internal.engines.explore.Exploring.exploring;

import java.util.List;
import java.util.NoSuchElementException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.junit.jupiter.api.Test;
import org.lemmata.checker.internal.engines.api.Outcome;

/** How results are judged. */
class LinearizabilityTest {
    public static class Register {
        int value;

        public void set(int next) {
            value = next;
        }

        public int get() {
            return value;
        }
    }

    @SuppressWarnings("NonAtomicVolatileUpdate")
    public static class Tickets {
        volatile int next;

        public int take() {
            return next++;
        }
    }

    @Test
    void aLostUpdateIsShownStepByStep() {
        Failure failure = exploring(Tickets.class).fails("take() / take()", Failure.RESULT);

        assertThat(failure.steps().stream().map(row -> row.thread() + " " + row.action()))
                .containsExactly(
                        "1 calls take()",
                        "1 reads next = 0 (volatile)",
                        "2 calls take()",
                        "2 reads next = 0 (volatile)",
                        "1 writes next = 1 (volatile)",
                        "1 take() returns 0",
                        "2 writes next = 1 (volatile)",
                        "2 take() returns 0");
        assertThat(failure.message()).endsWith("take() returns 0, take() returns 1.");
    }

    @Test
    void theSmallestScenarioThatFailsIsReported() {
        assertThat(exploring(Tickets.class).fails("take", Failure.RESULT).scenario())
                .isEqualTo("take() / take()");
    }

    public static class CachedInEachThread {
        final AtomicInteger shared = new AtomicInteger();

        @SuppressWarnings("ThreadLocalUsage")
        final ThreadLocal<Integer> cache = ThreadLocal.withInitial(shared::get);

        public void set(int next) {
            shared.set(next);
            cache.set(next);
        }

        public int get() {
            return cache.get();
        }
    }

    @Test
    void aStaleCacheFailsThoughNothingOrdersTheCalls() {
        for (Exploring cached : List.of(
                exploring(CachedInEachThread.class),
                exploring(CachedInEachThread.class).against(Register.class).underSc())) {
            assertThat(cached.fails("set(1) / get() get()", Failure.RESULT).message())
                    .contains("given that set(1) ends before get() begins");
        }
    }

    /** It adds up its cells one after another, so that it can return a total that there never was. */
    public static class Striped {
        final AtomicIntegerArray cells = new AtomicIntegerArray(2);

        public void add(int cell) {
            cells.addAndGet(cell, cell + 1);
        }

        public int sum() {
            return cells.get(0) + cells.get(1);
        }
    }

    @Test
    void anOrderOfTwoIndependentCallsIsNotLostInTheReduction() {
        assertThat(exploring(Striped.class)
                        .underSc()
                        .fails("add(0) / add(1) / sum()", Failure.RESULT)
                        .message())
                .contains("add(0) ends before add(1) begins");
        exploring(Striped.class).fails("add(0) / add(1) / sum()", Failure.RESULT);
        exploring(Striped.class).holds("add(0) / add(0) / sum()");
    }

    public static class Flags {
        final AtomicIntegerArray flags = new AtomicIntegerArray(2);

        public void raise(int flag) {
            flags.setRelease(flag, 1);
        }

        public boolean isUp(int flag) {
            return flags.getAcquire(flag) == 1;
        }

        public boolean never(int flag) {
            return false;
        }

        public void raiseAndLook(int flag) {
            raise(flag);
            isUp(1 - flag);
        }
    }

    public static class NeverUp extends Flags {
        @Override
        public boolean isUp(int flag) {
            return false;
        }
    }

    private static final String STORE_BUFFERING = "raise(0) isUp(1) / raise(1) isUp(0)";

    @Test
    void aStaleReadSaysWhichWriteItMissed() {
        List<Failure.Row> steps =
                exploring(Flags.class).fails(STORE_BUFFERING, Failure.RESULT).steps();

        Failure.Row stale = steps.stream()
                .filter(row -> row.note().startsWith("stale"))
                .findFirst()
                .orElseThrow();
        Failure.Row missed = steps.get(Integer.parseInt(stale.note().replaceAll("\\D", "")) - 1);
        assertThat(stale.action()).isEqualTo("reads " + missed.variable() + " = 0 (acquire)");
        assertThat(missed.action()).matches("writes flags\\[.] = 1 \\(release\\)");
        assertThat(stale.site()).startsWith("LinearizabilityTest.java:");
        exploring(Flags.class).underSc().holds(STORE_BUFFERING);
    }

    @Test
    void aClientCannotImposeAnOrderThatWouldHaveChangedARead() {
        exploring(Flags.class).holds("raise(0) / isUp(0) isUp(0)");
    }

    @Test
    void aRefusalMayBeStaleButNotBaseless() {
        exploring(Flags.class).withStaleRefusals().holds(STORE_BUFFERING);
        exploring(NeverUp.class).against(Flags.class).withStaleRefusals().fails(STORE_BUFFERING, Failure.RESULT);
    }

    @Test
    void robustnessFailsEvenIfNoResultShowsIt() {
        assertThat(exploring(Flags.class)
                        .holds("raiseAndLook(0) / raiseAndLook(1)")
                        .robust())
                .isFalse();
        exploring(Flags.class).robust().fails("raiseAndLook(0) / raiseAndLook(1)", Failure.WEAK);
        assertThat(exploring(Flags.class)
                        .robust()
                        .holds("raise(0) raise(1) / isUp(1) isUp(0)")
                        .robust())
                .isTrue();
    }

    public static class Thrower {
        volatile String text;

        public int crash() {
            return text.length();
        }

        public void refuse() {
            if (text == null) {
                throw new NoSuchElementException();
            }
        }

        public void swallow() {
            try {
                assert text != null : "no text";
            } catch (AssertionError e) {
                text = "";
            }
        }

        public void fill() {
            text = "x";
        }

        public Object opaque() {
            return new Object();
        }
    }

    @Test
    void anExceptionIsAResultUnlessTheJvmThrowsIt() {
        assertThat(exploring(Thrower.class).holds("refuse() / fill()").bounds())
                .contains("calls throw NoSuchElementException");
        exploring(Thrower.class).fails("crash() / fill()", Failure.EXCEPTION);
        exploring(Thrower.class).fails("refuse() / refuse()", Failure.EXCEPTION);
        exploring(Thrower.class).against(Thrower.class).holds("crash() / fill()");
    }

    @Test
    void anAssertionFailsEvenIfItIsCaught() {
        assertThat(exploring(Thrower.class)
                        .fails("fill() / swallow()", Failure.ASSERTION)
                        .message())
                .contains("no text");
        exploring(Thrower.class).fails("swallow() : fill() / fill()", Failure.ASSERTION);
    }

    @Test
    void aResultThatCannotBeComparedMakesASample() {
        exploring(Thrower.class)
                .cannotSee(
                        "opaque() / fill()",
                        Outcome.PASS,
                        "whether two results of the class java.lang.Object are equal");
    }

    public static class Doubler extends Register {
        @Override
        public synchronized int get() {
            return 2 * value;
        }
    }

    @Test
    void theCallsBeforeAndAfterAreJudgedToo() {
        exploring(Doubler.class).against(Register.class).fails("set(1) get() set(0) : get() / get()", Failure.RESULT);
        exploring(Doubler.class)
                .against(Register.class)
                .allowing("all")
                .fails("set(1) / set(2) : get()", Failure.RESULT);
    }
}
