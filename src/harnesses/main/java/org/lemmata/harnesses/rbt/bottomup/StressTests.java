package org.lemmata.harnesses.rbt.bottomup;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import java.util.List;
import java.util.Set;
import org.lemmata.harnesses.Start;
import org.lemmata.structures.rbt.bottomup.BottomUpRedBlackTree;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Arbiter;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.ZZZ_Result;

/** The smallest race, on real cores and under the Java memory model. Each sample has a new tree. */
public final class StressTests {
    private StressTests() {}

    /** Each insert needs the other's parent as its uncle. */
    @JCStressTest
    @Outcome(id = "true, true, true", expect = ACCEPTABLE, desc = "Both took effect.")
    @Outcome(expect = FORBIDDEN, desc = "One failed, or the tree is damaged.")
    @State
    public static class InsertsOnBothSides {
        private final Start start = new Start();
        private final Set<Integer> set = new BottomUpRedBlackTree<>();

        {
            set.addAll(List.of(20, 10, 30));
        }

        @Actor
        public void left(ZZZ_Result result) {
            start.await();
            result.r1 = set.add(2);
        }

        @Actor
        public void right(ZZZ_Result result) {
            start.await();
            result.r2 = set.add(32);
        }

        @Arbiter
        public void validate(ZZZ_Result result) {
            result.r3 = new Validator(set).contents().equals("[2, 10, 20, 30, 32]");
        }
    }
}
