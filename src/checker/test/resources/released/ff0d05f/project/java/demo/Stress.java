package demo;

import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Expect;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.II_Result;

@JCStressTest
@State
@Outcome(id = {"1, 2", "2, 1"}, expect = Expect.ACCEPTABLE)
public class Stress {
    private final Counter counter = new Counter();

    @Actor
    public void one(II_Result result) {
        result.r1 = counter.pass();
    }

    @Actor
    public void other(II_Result result) {
        result.r2 = counter.pass();
    }
}
