package org.lemmata.harnesses.gme;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Supplier;
import org.lemmata.harnesses.Start;
import org.lemmata.structures.gme.GroupLock;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.III_Result;
import org.openjdk.jcstress.infra.results.Z_Result;

/** The lock on real cores, under the Java memory model. Each sample has a new lock. */
public final class StressTests {
    private static final List<Supplier<GroupLock>> FAMILIES = List.of(
            GroupLock.family(2), GroupLock.eagerFamily(2), GroupLock.recyclingFamily(2), GroupLock.localSpinFamily(2));

    /** So many of those come first. */
    private static final int WITHOUT_POOLS = 2;

    private StressTests() {}

    /**
     * One thread joins an open session as the other closes it. Each writes one field and then reads the other's, so this
     * is where a store that is held in a buffer would let both in. The lock is plain or eager, and the other variants share
     * that code.
     */
    @JCStressTest
    @Outcome(id = "false", expect = ACCEPTABLE, desc = "The sessions did not overlap.")
    @Outcome(expect = FORBIDDEN, desc = "A thread came in while another was inside for a different session.")
    @State
    public static class Exclusion {
        /** Enough for a rival that has been let in to finish its entry. */
        private static final int LOOKS = 2_000;

        private final Start start = new Start();
        private final GroupLock lock =
                FAMILIES.get(ThreadLocalRandom.current().nextInt(WITHOUT_POOLS)).get();
        private volatile boolean visited;

        public Exclusion() {
            lock.enter("a").close();
        }

        @Actor
        public void joiner(Z_Result result) {
            start.await();
            try (GroupLock.Hold hold = lock.enter("a")) {
                boolean before = visited;
                boolean changed = false;
                for (int i = 0; i < LOOKS; i++) {
                    changed |= visited != before;
                }
                result.r1 = changed;
            }
        }

        @Actor
        public void rival() {
            start.await();
            try (GroupLock.Hold hold = lock.enter("b")) {
                visited = true;
            }
        }
    }

    /**
     * Plain fields, which only the lock orders. An outcome starts with the variant, which is picked at random. The
     * families last from sample to sample, so nodes are reused all the time.
     */
    @JCStressTest
    @Outcome(
            id = {"., 0, 2", "., 2, 0"},
            expect = ACCEPTABLE,
            desc = "The later session saw all that the earlier wrote.")
    @Outcome(expect = FORBIDDEN, desc = "A write of the earlier session was not seen.")
    @State
    public static class Visibility {
        private final Start start = new Start();
        private final int variant = ThreadLocalRandom.current().nextInt(FAMILIES.size());
        private final GroupLock lock = FAMILIES.get(variant).get();
        private int first;
        private int second;

        /**
         * With its session open, the first actor can be a follower or a guest. Not where nodes are reused: a fault in
         * joining would spoil the family, and hang later samples instead of failing this one.
         */
        public Visibility() {
            if (variant < WITHOUT_POOLS) {
                lock.enter("a").close();
            }
        }

        @Actor
        public void one(III_Result result) {
            result.r1 = variant;
            result.r2 = readAndWrite("a");
        }

        @Actor
        public void other(III_Result result) {
            result.r3 = readAndWrite("b");
        }

        private int readAndWrite(String session) {
            start.await();
            try (GroupLock.Hold hold = lock.enter(session)) {
                int seen = second + first;
                first = 1;
                second = 1;
                return seen;
            }
        }
    }
}
