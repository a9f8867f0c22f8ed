package org.lemmata.checker.internal.engines.junit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;
import static org.lemmata.checker.internal.engines.api.Outcome.FAIL;
import static org.lemmata.checker.internal.engines.api.Outcome.INCONCLUSIVE;
import static org.lemmata.checker.internal.engines.api.Outcome.PASS;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.lemmata.checker.internal.base.process.ChildJvm;
import org.lemmata.checker.internal.base.process.Limits;
import org.lemmata.checker.internal.base.process.Workspace;
import org.lemmata.checker.internal.engines.api.Outcome;
import org.lemmata.checker.internal.engines.jvm.JavaChecks;
import org.lemmata.checker.internal.engines.jvm.JavaResult;

/** Failures that JUnit alone would not hear of. The cases run in this order, in one child JVM. */
class JUnitRunTest {
    private record Case(String method, Outcome outcome, String detail) {}

    private static final List<Case> CASES = List.of(
            new Case("assertInThread", FAIL, "AssertionError: untrue"),
            new Case("assertInThreadNotJoined", FAIL, "AssertionError: untrue"),
            new Case("assertInFuture", FAIL, "AssertionError: untrue"),
            new Case("assertInInitialiser", FAIL, "AssertionError: untrue"),
            new Case("exceptionEndsThread", FAIL, "NumberFormatException"),
            new Case("comparisonEndsThread", FAIL, "expected: <1>"),
            new Case("comparisonInFuture", INCONCLUSIVE, "took no notice"),
            new Case("expectedAssert", PASS, ""),
            new Case("idlePool", PASS, ""),
            new Case("leavesThread", PASS, "left the thread straggler running"),
            new Case("earlierThreadFails", INCONCLUSIVE, "in the thread straggler"));

    @TestFactory
    Stream<DynamicTest> eachCaseGetsItsOutcome() {
        List<String> methods = CASES.stream()
                .map(each -> Cases.class.getName() + "#" + each.method)
                .toList();
        try (Workspace workspace = new Workspace()) {
            Limits limits = new Limits(Duration.ofMinutes(5), Optional.empty(), 1, true);
            List<JavaResult> results = new JavaChecks(
                            JUnitEngine.class, workspace, ChildJvm.ownClasspath(), limits, line -> {})
                    .run(methods, (index, result) -> {});
            return IntStream.range(0, CASES.size())
                    .mapToObj(i -> dynamicTest(CASES.get(i).method, () -> check(CASES.get(i), results.get(i))));
        }
    }

    private static void check(Case expected, JavaResult result) {
        assertThat(result.outcome()).as(result.detail()).isEqualTo(expected.outcome);
        assertThat(result.detail()).contains(expected.detail);
        assertThat(result.detail().isEmpty()).as(result.detail()).isEqualTo(expected.detail.isEmpty());
    }

    /** A static nested class, so that only the child runs it. */
    static class Cases {
        private static final Semaphore GO = new Semaphore(0);
        private static final Thread STRAGGLER = new Thread(
                () -> {
                    GO.acquireUninterruptibly();
                    untrue();
                },
                "straggler");

        private static final class Lazy {
            static final boolean READY = untrue();
        }

        private static boolean untrue() {
            assert GO.availablePermits() < 0 : "untrue";
            return true;
        }

        private static void inThread(Runnable work) throws InterruptedException {
            Thread thread = new Thread(work);
            thread.start();
            thread.join();
        }

        @Test
        void assertInThread() throws InterruptedException {
            inThread(Cases::untrue);
        }

        @Test
        void assertInThreadNotJoined() {
            new Thread(Cases::untrue).start();
        }

        @Test
        void assertInFuture() {
            new FutureTask<>(Cases::untrue).run();
        }

        @Test
        void assertInInitialiser() {
            assertThat(Lazy.READY).isTrue();
        }

        @Test
        void exceptionEndsThread() throws InterruptedException {
            inThread(() -> GO.release(Integer.parseInt("one")));
        }

        @Test
        void comparisonEndsThread() throws InterruptedException {
            inThread(() -> assertEquals(1, GO.availablePermits()));
        }

        @Test
        void comparisonInFuture() throws InterruptedException {
            inThread(new FutureTask<>(() -> assertEquals(1, GO.availablePermits()), 0));
        }

        @Test
        void expectedAssert() {
            assertThrows(AssertionError.class, Cases::untrue);
        }

        @Test
        void idlePool() throws InterruptedException, ExecutionException {
            assertEquals(
                    1,
                    CompletableFuture.supplyAsync(() -> 1, Executors.newCachedThreadPool())
                            .get());
        }

        @Test
        void leavesThread() {
            STRAGGLER.start();
        }

        @Test
        void earlierThreadFails() throws InterruptedException {
            GO.release();
            STRAGGLER.join();
        }
    }
}
