package org.lemmata.harnesses.rbt.waitfree;

import static java.util.Objects.requireNonNullElse;
import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import java.util.Comparator;
import java.util.Map;
import org.lemmata.harnesses.Start;
import org.lemmata.structures.rbt.waitfree.WaitFreeRedBlackTree;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Arbiter;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.III_Result;
import org.openjdk.jcstress.infra.results.ZZZ_Result;

/** The smallest races, on real cores and under the Java memory model. Each sample has a new tree. */
public final class StressTests {
    private StressTests() {}

    private static Map<Integer, Integer> treeOf(int... keys) {
        Map<Integer, Integer> map = new WaitFreeRedBlackTree<>(Comparator.<Integer>naturalOrder(), 2);
        for (int key : keys) {
            map.put(key, 1);
        }
        return map;
    }

    /** An update of a record that is being taken out of the tree. 0 is no value. */
    @JCStressTest
    @Outcome(id = "1, 2, 0", expect = ACCEPTABLE, desc = "The put came first.")
    @Outcome(id = "0, 1, 2", expect = ACCEPTABLE, desc = "The remove came first.")
    @Outcome(expect = FORBIDDEN, desc = "Not linearizable.")
    @State
    public static class PutAgainstRemove {
        private final Start start = new Start();
        private final Map<Integer, Integer> map = treeOf(10);

        @Actor
        public void putter(III_Result result) {
            start.await();
            result.r1 = requireNonNullElse(map.put(10, 2), 0);
        }

        @Actor
        public void remover(III_Result result) {
            start.await();
            result.r2 = requireNonNullElse(map.remove(10), 0);
        }

        @Arbiter
        public void look(III_Result result) {
            result.r3 = map.getOrDefault(10, 0);
        }
    }

    /** Both go through the root, and one slides on from there. */
    @JCStressTest
    @Outcome(id = "true, true, true", expect = ACCEPTABLE, desc = "Both took effect.")
    @Outcome(expect = FORBIDDEN, desc = "One failed, or the tree is damaged.")
    @State
    public static class WindowsThatMeet {
        private final Start start = new Start();
        private final Map<Integer, Integer> map = treeOf(10, 20);

        @Actor
        public void putter(ZZZ_Result result) {
            start.await();
            result.r1 = map.put(12, 2) == null;
        }

        @Actor
        public void remover(ZZZ_Result result) {
            start.await();
            result.r2 = map.remove(20) != null;
        }

        @Arbiter
        public void validate(ZZZ_Result result) {
            result.r3 = Shapes.contents(map).equals("{10=1, 12=2}");
        }
    }
}
