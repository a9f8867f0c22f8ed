package org.lemmata.harnesses.bst;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import java.util.Comparator;
import java.util.List;
import org.lemmata.harnesses.Start;
import org.lemmata.structures.bst.LockFreeBst;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Arbiter;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.I_Result;
import org.openjdk.jcstress.infra.results.ZZZZ_Result;
import org.openjdk.jcstress.infra.results.ZZZ_Result;

/** The smallest races, on real cores and under the Java memory model. Each sample has a new tree. */
public final class StressTests {
    private StressTests() {}

    private static LockFreeBst<Integer> treeOf(Integer... keys) {
        LockFreeBst<Integer> set = new LockFreeBst<>();
        set.addAll(List.of(keys));
        return set;
    }

    /** Category 2, and the race of the erratum two-paths. */
    @JCStressTest
    @Outcome(
            id = {"true, false, false, true", "false, true, false, true"},
            expect = ACCEPTABLE,
            desc = "One removed the key, and then it was gone.")
    @Outcome(expect = FORBIDDEN, desc = "Not linearizable, or the tree is damaged.")
    @State
    public static class TwoRemovalsOfOneKey {
        private final Start start = new Start();
        private final LockFreeBst<Integer> set = treeOf(20, 10);

        @Actor
        public void remover(ZZZZ_Result result) {
            start.await();
            result.r1 = set.remove(20);
        }

        @Actor
        public void rival(ZZZZ_Result result) {
            start.await();
            result.r2 = set.remove(20);
            result.r3 = set.contains(20);
        }

        @Arbiter
        public void validate(ZZZZ_Result result) {
            result.r4 = Shape.of(set).equals("[10]");
        }
    }

    /** Category 3: a leaf is attached where the order-node is being shifted from. */
    @JCStressTest
    @Outcome(id = "true, true, true", expect = ACCEPTABLE, desc = "Both took effect.")
    @Outcome(expect = FORBIDDEN, desc = "One failed, or the tree is damaged.")
    @State
    public static class AddDuringShift {
        private final Start start = new Start();
        private final LockFreeBst<Integer> set = treeOf(30, 10, 20);

        @Actor
        public void adder(ZZZ_Result result) {
            start.await();
            result.r1 = set.add(12);
        }

        @Actor
        public void remover(ZZZ_Result result) {
            start.await();
            result.r2 = set.remove(30);
        }

        @Arbiter
        public void validate(ZZZ_Result result) {
            result.r3 = Shape.of(set).equals("[10, 12, 20]");
        }
    }

    /** An element with a plain field, which only the tree publishes. */
    @JCStressTest
    @Outcome(
            id = {"-1", "1"},
            expect = ACCEPTABLE,
            desc = "The element was absent, or whole.")
    @Outcome(expect = FORBIDDEN, desc = "The element was seen without its contents.")
    @State
    public static class Publication {
        private final Start start = new Start();
        private final LockFreeBst<int[]> set = new LockFreeBst<>(Comparator.comparingInt(cell -> cell[0]));

        @Actor
        public void writer() {
            start.await();
            set.add(new int[] {1});
        }

        @Actor
        public void reader(I_Result result) {
            start.await();
            result.r1 = -1;
            for (int[] cell : set) {
                result.r1 = cell[0];
            }
        }
    }
}
