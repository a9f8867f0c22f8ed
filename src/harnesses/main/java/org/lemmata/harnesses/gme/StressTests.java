package org.lemmata.harnesses.gme;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Supplier;
import org.lemmata.structures.gme.GroupLock;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.III_Result;
import org.openjdk.jcstress.infra.results.IZ_Result;

/**
 * The lock on real cores, under the Java memory model. Each sample has a new lock of a variant picked at random, and an
 * outcome starts with which: 0 for the plain one, 1 with reuse, 2 with local spinning. The families last from sample to
 * sample, so nodes are reused all the time.
 */
public final class StressTests {
    private static final List<Supplier<GroupLock>> FAMILIES =
            List.of(GroupLock.family(2), GroupLock.recyclingFamily(2), GroupLock.localSpinFamily(2));

    private StressTests() {}

    private static int anyVariant() {
        return ThreadLocalRandom.current().nextInt(FAMILIES.size());
    }

    /**
     * One thread joins an open session as the other closes it. Each writes one field and then reads the other's, so this
     * is where a store that is held in a buffer would let both in.
     */
    @JCStressTest
    @Outcome(id = "., false", expect = ACCEPTABLE, desc = "The sessions did not overlap.")
    @Outcome(expect = FORBIDDEN, desc = "A thread came in while another was inside for a different session.")
    @State
    public static class Exclusion {
        private static final int LOOKS = 400;

        private final int variant = anyVariant();
        private final GroupLock lock = FAMILIES.get(variant).get();
        private volatile boolean visited;

        public Exclusion() {
            lock.enter("a").close();
        }

        @Actor
        public void joiner(IZ_Result result) {
            try (GroupLock.Hold hold = lock.enter("a")) {
                boolean before = visited;
                boolean changed = false;
                for (int i = 0; i < LOOKS; i++) {
                    changed |= visited != before;
                }
                result.r1 = variant;
                result.r2 = changed;
            }
        }

        @Actor
        public void rival() {
            try (GroupLock.Hold hold = lock.enter("b")) {
                visited = true;
            }
        }
    }

    /** Plain fields, which only the lock orders. */
    @JCStressTest
    @Outcome(
            id = {"., 0, 2", "., 2, 0"},
            expect = ACCEPTABLE,
            desc = "The later session saw all that the earlier wrote.")
    @Outcome(expect = FORBIDDEN, desc = "A write of the earlier session was not seen.")
    @State
    public static class Visibility {
        private final int variant = anyVariant();
        private final GroupLock lock = FAMILIES.get(variant).get();
        private int first;
        private int second;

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
            try (GroupLock.Hold hold = lock.enter(session)) {
                int seen = second + first;
                first = 1;
                second = 1;
                return seen;
            }
        }
    }
}
