package org.lemmata.harnesses.rbt.locking;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import java.util.List;
import org.lemmata.harnesses.Start;
import org.lemmata.structures.rbt.locking.LockingRedBlackTree;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Arbiter;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.ZZZ_Result;
import org.openjdk.jcstress.infra.results.Z_Result;

/** The smallest races, on real cores and under the Java memory model. Each sample has a new tree. */
public final class StressTests {
    private StressTests() {}

    private static LockingRedBlackTree<Integer> treeOf(Integer... keys) {
        LockingRedBlackTree<Integer> set = new LockingRedBlackTree<>();
        set.addAll(List.of(keys));
        return set;
    }

    /** A fast insert below the branch that a fast delete takes out. */
    @JCStressTest
    @Outcome(id = "true, true, true", expect = ACCEPTABLE, desc = "Both took effect.")
    @Outcome(expect = FORBIDDEN, desc = "One failed, or the tree is damaged.")
    @State
    public static class InsertBesideDelete {
        private final Start start = new Start();
        private final LockingRedBlackTree<Integer> set = treeOf(10, 20);

        @Actor
        public void adder(ZZZ_Result result) {
            start.await();
            result.r1 = set.add(2);
        }

        @Actor
        public void remover(ZZZ_Result result) {
            start.await();
            result.r2 = set.remove(10);
        }

        @Arbiter
        public void validate(ZZZ_Result result) {
            result.r3 = Shapes.contents(set).equals("[2, 20]");
        }
    }

    /** Each add takes the leaf of 10 out of the tree, and the next gives it another key. */
    @JCStressTest
    @Outcome(id = "true", expect = ACCEPTABLE, desc = "The key was always found.")
    @Outcome(expect = FORBIDDEN, desc = "A search believed a reused leaf.")
    @State
    public static class SearchDuringReuse {
        private final Start start = new Start();
        private final LockingRedBlackTree<Integer> set = treeOf(10);

        @Actor
        public void adder() {
            start.await();
            set.add(2);
            set.add(4);
            set.add(6);
        }

        @Actor
        public void searcher(Z_Result result) {
            start.await();
            result.r1 = true;
            for (int i = 0; i < 20; i++) {
                result.r1 &= set.contains(10);
            }
        }
    }
}
