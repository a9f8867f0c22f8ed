package counter;

import java.util.ArrayList;
import java.util.List;
import org.lemmata.checker.lockstep.LockStepHarness;
import org.lemmata.checker.lockstep.SpecValue;

/** Lets lock-step drive a {@link Counter}, and see it as Counter.tla does. */
public final class CounterHarness implements LockStepHarness {
    private final List<List<Integer>> taken = new ArrayList<>();
    private Counter counter;

    /** Each component is compared, after every step, with the variable of its name. */
    private record Shared(int count, List<List<Integer>> taken) {}

    @Override
    public List<String> algorithm() {
        return List.of("counter.Counter");
    }

    @Override
    public void reset(SpecValue initial) {
        counter = new Counter();
        taken.clear();
        initial.get("pc").keys().forEach(process -> taken.add(new ArrayList<>()));
    }

    /** Called for each step from Idle. The last of those leaves the loop, and makes no call. */
    @Override
    public Runnable operation(String process, SpecValue after) {
        if (after.get("pc").get(process).asText().equals("Done")) {
            return () -> {};
        }
        List<Integer> own = taken.get(Integer.parseInt(process) - 1);
        return () -> own.add(counter.next());
    }

    @Override
    public Record project() {
        return new Shared(counter.count.get(), taken);
    }
}
