package org.lemmata.checker.internal.output.trace;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lemmata.checker.internal.base.tla.Diagnosis.Departure;
import org.lemmata.checker.internal.base.tla.Value;

/** Says how a mutant's step differs from what the unedited specification does. */
final class Departures {
    private static final int MOST_CHANGES = 3;
    private static final String IMPOSSIBLE = "Without the edit, this step could not be taken.";

    private Departures() {}

    /** @param actual the state that the step leads to */
    static String sentence(Departure departure, Optional<Value> process, Map<String, Value> actual) {
        if (departure.instead().isEmpty()) {
            return IMPOSSIBLE;
        }
        Map<String, Value> other = new HashMap<>(actual);
        departure.instead().get().forEach((name, text) -> other.put(name, Value.parseOrText(text)));
        Optional<MachineState> machine = MachineState.of(other).filter(unused -> process.isPresent());
        List<Step.Change> changes = Step.changes(actual, other).stream()
                .filter(change -> machine.isEmpty()
                        ? !Narration.isFrames(change, actual, other)
                        : change.variable().equals("node") || !MachineState.owns(change.variable()))
                .toList();
        boolean sameCode = machine.isEmpty()
                || List.of("stack", "result", "kept").stream()
                        .noneMatch(departure.instead().get()::containsKey);
        if (!sameCode) {
            return "Without the edit, the process would "
                    + Narration.ofNext(process.orElseThrow(), machine.orElseThrow(), new MachineState(actual)) + ".";
        }
        return changes.isEmpty()
                ? IMPOSSIBLE
                : changes.stream()
                        .limit(MOST_CHANGES)
                        .map(change -> change.path() + " = " + Narration.brief(Optional.of(change.value())))
                        .collect(joining(
                                ", ",
                                "Without the edit, this step would leave ",
                                changes.size() > MOST_CHANGES ? ", and more." : "."));
    }
}
