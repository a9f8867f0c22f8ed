package demo;

import java.util.Arrays;
import java.util.List;
import org.lemmata.checker.lockstep.LockStepHarness;
import org.lemmata.checker.lockstep.SpecValue;

public class Harness implements LockStepHarness {
    private Roll roll;
    private Boolean[] first;

    private record Shared(Object top, List<Boolean> first) {}

    private record Fields(Object next) {}

    public List<String> algorithm() {
        return List.of("demo.Roll");
    }

    public String heap() {
        return "node";
    }

    public void reset(SpecValue initial) {
        roll = new Roll(initial.get("pc").keys().size());
        first = new Boolean[roll.signers];
        Arrays.fill(first, false);
    }

    public Runnable operation(String process, SpecValue after) {
        return () -> first[Integer.parseInt(process) - 1] = roll.sign();
    }

    public Record project() {
        return new Shared(roll.top.get(), List.of(first));
    }

    public Record describe(Object node) {
        return new Fields(((Roll.Node) node).next);
    }
}
