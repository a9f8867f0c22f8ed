package org.lemmata.checker.internal.output.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.internal.base.tla.Trace;
import org.lemmata.checker.internal.base.tla.Value;

/**
 * One step of a trace, as a person would tell it: who did what, and what changed.
 *
 * @param process empty if it cannot be told
 * @param says what it does, in words; or empty
 * @param access what it touches, on {@code Machine}
 * @param edited how it differs, if it is a step that only a mutant can take
 */
public record Step(
        int number,
        String process,
        String name,
        List<Change> changes,
        String says,
        Optional<MachineState.Access> access,
        Optional<String> edited) {

    /**
     * The new value of a variable, or of the smallest part of one that holds all that changed there.
     *
     * @param keys the way from the variable to that part
     */
    public record Change(String variable, List<Value> keys, String path, Value value) {
        Optional<Value> index() {
            return keys.stream().findFirst();
        }
    }

    public static List<Step> in(Trace trace) {
        List<Trace.State> states = trace.states();
        Map<String, Value> start = states.get(0).values();
        // When ghost variables are added to a whole next-state action, TLC gives every step that action's name.
        boolean named = MachineState.of(start).isEmpty()
                && states.stream().skip(1).map(Trace.State::action).distinct().count() > 1;
        Step initial = new Step(
                1,
                "",
                "(initial)",
                changes(Map.of(), start),
                Narration.ofStart(start),
                Optional.empty(),
                Optional.empty());
        return Stream.concat(
                        Stream.of(initial), IntStream.range(1, states.size()).mapToObj(i -> step(i + 1, trace, named)))
                .toList();
    }

    /** For a step on {@code Machine} that starts an operation, that operation's name. */
    public Optional<String> operation() {
        return Optional.of(says)
                .filter(words -> name.equals(MachineState.CALL) && words.matches("calls \\w+\\(.*"))
                .map(words -> words.substring("calls ".length(), words.indexOf('(')));
    }

    /** The step from the last state of a loop back to its first, which has the number after the last. */
    static Optional<Step> closing(Trace trace) {
        return trace.loop().stream()
                .mapToObj(to -> Stream.concat(
                                trace.states().stream(),
                                Stream.of(trace.states().get(to - 1)))
                        .toList())
                .map(states -> step(states.size(), new Trace(states, trace.loop(), trace.diagnosis()), false))
                .findAny();
    }

    private static Step step(int number, Trace trace, boolean named) {
        Map<String, Value> before = trace.states().get(number - 2).values();
        Trace.State after = trace.states().get(number - 1);
        List<Change> changes = changes(before, after.values());
        List<Change> moves = changes.stream()
                .filter(change -> change.variable().equals("pc"))
                .toList();
        Value pc = before.get("pc");
        // A step that returns to its own label is told by the other variables that have an entry for each process.
        List<Optional<Value>> indices = (moves.isEmpty() ? changes : moves)
                .stream()
                        .filter(change -> sameDomain(pc, before.get(change.variable())))
                        .map(Change::index)
                        .distinct()
                        .toList();
        Optional<Value> process = indices.size() == 1
                ? indices.get(0)
                : MachineState.of(before).flatMap(machine -> machine.writer(new MachineState(after.values())));
        Value label = pc instanceof Value.Function each
                ? process.map(each.entries()::get).orElse(null)
                : pc;
        String name = after.action();
        if (label instanceof Value.Atom atom
                && atom.isString()
                && (process.isPresent() || !moves.isEmpty())
                && (!named || atom.unquoted().equals(after.action()))) {
            changes.removeAll(moves);
            name = atom.unquoted();
        }
        return new Step(
                number,
                process.map(Value::toString).orElse(""),
                name,
                changes,
                Narration.of(process, before, after.values()),
                MachineState.of(before).flatMap(machine -> process.flatMap(machine::access)),
                trace.diagnosis().departures().stream()
                        .flatMap(List::stream)
                        .filter(departure -> departure.step() == number)
                        .findFirst()
                        .map(departure -> Departures.sentence(departure, process, after.values())));
    }

    private static boolean sameDomain(@Nullable Value one, @Nullable Value other) {
        return one instanceof Value.Function first
                && other instanceof Value.Function second
                && first.entries().keySet().equals(second.entries().keySet());
    }

    /** All that differs between two states. A step's own changes leave out the move that its name tells. */
    public static List<Change> changes(Map<String, Value> before, Map<String, Value> after) {
        List<Change> changes = new ArrayList<>();
        after.keySet().stream()
                .sorted()
                .forEach(name -> compare(name, List.of(), name, before.get(name), after.get(name), changes));
        return changes;
    }

    private static void compare(
            String variable,
            List<Value> keys,
            String path,
            @Nullable Value before,
            @Nullable Value after,
            List<Change> changes) {
        if (before instanceof Value.Function old
                && after instanceof Value.Function now
                && now.entries().keySet().containsAll(old.entries().keySet())) {
            now.entries()
                    .forEach((key, value) -> compare(
                            variable,
                            Stream.concat(keys.stream(), Stream.of(key)).toList(),
                            path + now.selector(key),
                            old.entries().get(key),
                            value,
                            changes));
        } else if (after != null && !after.equals(before)) {
            changes.add(new Change(variable, keys, path, after));
        }
    }
}
