package org.lemmata.checker.internal.output;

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
 */
public record Step(int number, String process, String name, List<Change> changes) {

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
        // When ghost variables are added to a whole next-state action, TLC gives every step that action's name.
        boolean named =
                states.stream().skip(1).map(Trace.State::action).distinct().count() > 1;
        return IntStream.range(0, states.size())
                .mapToObj(i -> i == 0
                        ? new Step(
                                1,
                                "",
                                "(initial)",
                                changes(Map.of(), states.get(0).values()))
                        : step(i + 1, states.get(i - 1).values(), states.get(i), named))
                .toList();
    }

    private static Step step(int number, Map<String, Value> before, Trace.State after, boolean named) {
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
        Optional<Value> process = indices.size() == 1 ? indices.get(0) : Optional.empty();
        Value label = pc instanceof Value.Function each
                ? process.map(each.entries()::get).orElse(null)
                : pc;
        if (label instanceof Value.Atom atom
                && atom.isString()
                && (process.isPresent() || !moves.isEmpty())
                && (!named || atom.unquoted().equals(after.action()))) {
            changes.removeAll(moves);
            return new Step(number, process.map(Value::toString).orElse(""), atom.unquoted(), changes);
        }
        return new Step(number, process.map(Value::toString).orElse(""), after.action(), changes);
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
