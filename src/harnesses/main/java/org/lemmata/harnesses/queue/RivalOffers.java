package org.lemmata.harnesses.queue;

import static java.util.Objects.requireNonNullElse;
import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import org.lemmata.structures.queue.MichaelScottQueue;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Arbiter;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.II_Result;

/** Two offers to the Michael-Scott queue at once. It is one short test, whose race any two cores meet often, so CI runs it. */
@JCStressTest
@Outcome(
        id = {"1, 2", "2, 1"},
        expect = ACCEPTABLE,
        desc = "Both items arrive.")
@Outcome(expect = FORBIDDEN, desc = "One is lost.")
@State
public class RivalOffers {
    private final MichaelScottQueue<Integer> queue = new MichaelScottQueue<>();

    @Actor
    public void one() {
        queue.offer(1);
    }

    @Actor
    public void other() {
        queue.offer(2);
    }

    @Arbiter
    public void drain(II_Result result) {
        result.r1 = requireNonNullElse(queue.poll(), 0);
        result.r2 = requireNonNullElse(queue.poll(), 0);
    }
}
