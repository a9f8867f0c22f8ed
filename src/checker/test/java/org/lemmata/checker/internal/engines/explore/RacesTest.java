package org.lemmata.checker.internal.engines.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lemmata.checker.internal.engines.explore.Exploring.exploring;

import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.util.concurrent.ThreadLocalRandom;
import org.junit.jupiter.api.Test;
import org.lemmata.checker.internal.engines.api.Outcome;

/** Data races, final fields, and what cannot be seen. */
class RacesTest {
    @SuppressWarnings("all") // Each is wrong on purpose, or nearly.
    public static class Publisher {
        static int instances;

        final int[] cells = new int[2];
        Holder holder;
        Holder leaked;
        int unrelated;
        volatile boolean ready;

        class Holder {
            final int[] items = new int[1];
            int loose = 1;

            Holder(boolean leaks) {
                if (leaks) {
                    leaked = this;
                }
                items[0] = 1;
            }
        }

        static class Late {
            static int serial = ++instances;
        }

        static class First {
            static int rank = Second.rank + 1;
        }

        static class Second {
            static int rank = First.rank + 1;
        }

        static class Locking {
            static {
                synchronized (Publisher.class) {
                }
            }
        }

        char[] letters;
        int[][] grid;

        public void idle() {}

        public void useFirst() {
            int rank = First.rank;
        }

        public void useSecond() {
            int rank = Second.rank;
        }

        public void useLocking() {
            new Locking();
        }

        public void lockClass() {
            synchronized (Publisher.class) {
            }
        }

        public void makeArrays() {
            letters = "a".toCharArray();
            grid = new int[1][1];
        }

        public void readLetters() {
            char[] seen = letters;
            assert seen == null || seen[0] == 'a';
        }

        public void readGrid() {
            int[][] seen = grid;
            assert seen == null || seen[0] != null;
        }

        public void print() {
            System.out.println(this);
        }

        @Override
        public String toString() {
            return "" + cells[1];
        }

        public void publish(boolean leaks) {
            unrelated = 1;
            holder = new Holder(leaks);
            ready = true;
        }

        public void readFinal() {
            Holder seen = holder;
            assert seen == null || seen.items[0] == 1;
        }

        public void readLeaked() {
            Holder seen = leaked;
            assert seen == null || seen.items != null;
        }

        public void readLoose() {
            Holder seen = holder;
            assert seen == null || (seen.items[0] == 1 && seen.loose == 1);
        }

        public void readUnrelated() {
            Holder seen = holder;
            assert seen == null || (seen.items[0] == 1 && unrelated == 1);
        }

        public void readWhenReady() {
            assert !ready || holder.loose + unrelated == 2;
        }

        public void fill() {
            cells[1] = 1;
        }

        public void copy() {
            System.arraycopy(cells, 0, new int[2], 0, 2);
        }

        public void cloneIt() {
            cells.clone();
        }

        public synchronized int countInstances() {
            return instances++;
        }

        public void initialiseLate() {
            int serial = Late.serial;
        }

        public void clock() {
            System.nanoTime();
        }

        public void random() {
            ThreadLocalRandom.current().nextInt(5);
        }

        public void hash() {
            hashCode();
        }

        public void fence() {
            VarHandle.storeStoreFence();
        }

        public void start() {
            new Thread(this::fill).start();
        }

        public void buffer() {
            if (ready) {
                ByteBuffer.allocate(1);
            }
        }

        public void changeFinal() throws ReflectiveOperationException {
            Publisher.class.getDeclaredField("cells").set(this, null);
        }
    }

    @Test
    void aRaceFailsWithBothLinesUnlessItIsListed() {
        assertThat(exploring(Publisher.class)
                        .fails("publish(false) / readFinal()", Failure.RACE)
                        .message())
                .matches(
                        "Data race on Publisher.holder: the plain write at RacesTest.java:\\d+, and the plain read at RacesTest.java:\\d+.*");
        exploring(Publisher.class)
                .underSc()
                .allowing("Publisher.unrelated")
                .fails("publish(false) / readFinal()", Failure.RACE);
        exploring(Publisher.class).holds("publish(false) / readWhenReady()");
    }

    @Test
    void aFinalFieldCoversWhatIsReachedThroughItAndNoMore() {
        Exploring racy = exploring(Publisher.class).allowing(Publisher.class.getName() + ".holder");
        assertThat(racy.holds("publish(false) / readFinal()").races()).containsExactly("Publisher.holder");
        racy.fails("publish(false) / readLoose()", Failure.ASSERTION);
        racy.fails("publish(false) / readUnrelated()", Failure.ASSERTION);
        racy.allowing("all").fails("publish(true) / readLeaked()", Failure.ASSERTION);
        racy.underSc().holds("publish(false) / readLoose()");
    }

    @Test
    void copiesOfArraysAreSeen() {
        assertThat(exploring(Publisher.class)
                        .fails("fill() / copy()", Failure.RACE)
                        .message())
                .contains("Publisher.cells");
        exploring(Publisher.class).fails("fill() / cloneIt()", Failure.RACE);
    }

    @Test
    void arraysThatAreMadeFullAreNotPublishedByThat() {
        exploring(Publisher.class).allowing("all").fails("makeArrays() / readLetters()", Failure.ASSERTION);
        exploring(Publisher.class).allowing("all").fails("makeArrays() / readGrid()", Failure.ASSERTION);
    }

    @Test
    void printingAnObjectReadsIt() {
        exploring(Publisher.class).fails("fill() / print()", Failure.RACE);
    }

    @Test
    void initialisersWhoseTimingMattersMakeASample() {
        exploring(Publisher.class).holds("useFirst() / useFirst()");
        exploring(Publisher.class).cannotSee("useFirst() / useSecond()", Outcome.PASS, "in a cycle");
        exploring(Publisher.class).cannotSee("useLocking() / lockClass()", Outcome.PASS, "Locking is initialised");
    }

    @Test
    void staticFieldsStartAfreshInEachExecutionAndInTheSpecification() {
        assertThat(exploring(Publisher.class)
                        .holds("countInstances() : countInstances() / countInstances()")
                        .executions())
                .isEqualTo(2);
    }

    @Test
    void whatCannotBeVariedMakesASample() {
        Exploring publisher = exploring(Publisher.class);
        publisher.cannotSee("clock() / idle()", Outcome.PASS, "the clock (RacesTest.java:");
        publisher.cannotSee("random() / idle()", Outcome.PASS, "random numbers");
        publisher.cannotSee("hash() / idle()", Outcome.PASS, "identity hash codes");
        publisher.cannotSee("fence() / idle()", Outcome.PASS, "storeStoreFence");
        publisher.cannotSee(
                "initialiseLate() / idle()", Outcome.PASS, "Late is initialised, which matters to Publisher.instances");
    }

    @Test
    void whatCannotBeRunIsNamed() {
        exploring(Publisher.class)
                .cannotSee("start() / idle()", Outcome.INCONCLUSIVE, "java.lang.Thread.<init> (RacesTest.java:");
        exploring(Publisher.class)
                .cannotSee(
                        "changeFinal() / idle()", Outcome.INCONCLUSIVE, "a write to the final field Publisher.cells");
        exploring(Publisher.class).cannotSee("buffer() / publish(false)", Outcome.PASS, "java.nio.");
    }

    @Test
    void aReplayOfOtherCodeIsInconclusive() {
        Failure race = exploring(Publisher.class).fails("fill() / copy()", Failure.RACE);

        Explored other = exploring(Publisher.class).run("publish(false) / readFinal()", race.replay());

        assertThat(other.outcome()).isEqualTo(Outcome.INCONCLUSIVE);
        assertThat(other.detail()).contains("diverged");
    }
}
