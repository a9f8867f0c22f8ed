package org.lemmata.kit.set;

import java.util.List;
import java.util.stream.Stream;
import org.lemmata.kit.set.Operation.Kind;

/**
 * A small test of a set, as in {@code SetScenarios.tla}.
 *
 * @param tree the keys to start with, in the order of their insertion
 * @param scripts the operations of each thread
 */
public record Scenario(List<Integer> tree, List<List<Operation>> scripts) {

    /** Reads {@code 20 10 : R20 / R20 C20}. */
    public static Scenario parse(String text) {
        String[] halves = text.split(":", 2);
        if (halves.length < 2) {
            throw new IllegalArgumentException(
                    "The scenario \"" + text + "\" needs a colon after the keys to start with");
        }
        try {
            return new Scenario(
                    words(halves[0]).map(Integer::valueOf).toList(),
                    Stream.of(halves[1].split("/", -1))
                            .map(script -> words(script).map(Operation::parse).toList())
                            .toList());
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    "The scenario \"" + text + "\" is not of the form 20 10 : R20 / A30 C20. " + e.getMessage(), e);
        }
    }

    private static Stream<String> words(String text) {
        return Stream.of(text.split(" ", -1)).filter(word -> !word.isEmpty());
    }

    /** How many of its operations remove a key that it starts with. */
    public long removals() {
        return scripts.stream()
                .flatMap(List::stream)
                .filter(operation -> operation.kind() == Kind.REMOVE && tree.contains(operation.key()))
                .count();
    }

    /** Whether each of its operations would change the keys that it starts with. */
    public boolean onlyUpdates() {
        return scripts.stream()
                .flatMap(List::stream)
                .allMatch(call -> call.kind() == (tree.contains(call.key()) ? Kind.REMOVE : Kind.ADD));
    }
}
