package org.lemmata.checker.internal.engines.lockstep;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.tla.Value;
import org.lemmata.checker.internal.engines.tlc.Graph;

/** How much of the specification's state a harness shows, over all paths. {@code pc} is matched by other means. */
final class Compared {
    private final Graph graph;
    private final String heap;
    private final Set<Shape> projections = new HashSet<>();
    private final Set<List<Object>> descriptions = new HashSet<>();
    private final Set<String> variablesLeftOut = new HashSet<>();
    private final Set<String> fieldsLeftOut = new TreeSet<>();
    private final BitSet shown = new BitSet();
    private final Map<String, String> partsLeftOut = new HashMap<>();
    private boolean anyField;

    Compared(Graph graph, String heap) {
        this.graph = graph;
        this.heap = heap;
    }

    void projected(Shape shape) {
        if (projections.add(shape)) {
            List<String> names = shape.names();
            if (names.stream().allMatch("pc"::equals)) {
                throw new IllegalArgumentException(
                        "The harness compares nothing: " + shape.lack + " for at least one of "
                                + String.join(", ", variables().toList()));
            }
            variables().filter(variable -> !names.contains(variable)).forEach(variablesLeftOut::add);
            variables()
                    .filter(variable -> names.contains(variable) || variable.equals(heap))
                    .map(graph::variable)
                    .forEach(shown::set);
        }
    }

    /** @param fields those that the specification gives the node */
    void described(Shape shape, Set<Value> fields) {
        if (descriptions.add(List.of(shape, fields))) {
            List<String> names = shape.names();
            anyField |= !names.isEmpty();
            fields.stream()
                    .map(field -> field instanceof Value.Atom atom ? atom.unquoted() : field.toString())
                    .filter(field -> !names.contains(field))
                    .forEach(fieldsLeftOut::add);
        }
    }

    /** The specification has a node for which the harness has shown no object. */
    void missedNode() {
        partsLeftOut.put(heap, heap + "[unseen]");
    }

    /** A process's entry differs from its last result while it is in a call. */
    void missedEntry(String variable) {
        partsLeftOut.put(variable, variable + "[busy]");
    }

    /** Whether two states differ in a variable that the harness may show. */
    @SuppressWarnings("ReferenceEquality") // Equal values are one object.
    boolean differ(int one, int other) {
        for (int variable = shown.nextSetBit(0); variable >= 0; variable = shown.nextSetBit(variable + 1)) {
            if (graph.value(one, variable) != graph.value(other, variable)) {
                return true;
            }
        }
        return false;
    }

    /** Variables; fields of nodes, written as {@code node.next}; and other parts, such as {@code node[unseen]}. */
    List<String> leftOut() {
        return variables()
                .flatMap(variable -> isCompared(variable)
                        ? Stream.concat(
                                fieldsLeftOut.stream()
                                        .filter(field -> variablesLeftOut.contains(variable))
                                        .map(field -> heap + "." + field),
                                Stream.ofNullable(partsLeftOut.get(variable)))
                        : Stream.of(variable))
                .toList();
    }

    void refuseEmptyNodes() {
        if (!anyField && !fieldsLeftOut.isEmpty()) {
            throw new IllegalArgumentException("The harness compares nothing of its nodes: describe needs a component"
                    + " for at least one of " + String.join(", ", fieldsLeftOut));
        }
    }

    /** Why the comparison shows next to nothing, if all that changes is left out of it. */
    Optional<String> doubt() {
        return variables().filter(this::isCompared).noneMatch(this::changes)
                        && variables().anyMatch(this::changes)
                ? Optional.of("no step changes a variable that is compared")
                : Optional.empty();
    }

    private boolean isCompared(String variable) {
        return !variablesLeftOut.contains(variable) || (variable.equals(heap) && anyField);
    }

    private boolean changes(String name) {
        int variable = graph.variable(name);
        return IntStream.range(0, graph.size())
                .anyMatch(from -> IntStream.of(graph.successors(from))
                        .anyMatch(to -> !graph.value(from, variable).equals(graph.value(to, variable))));
    }

    private Stream<String> variables() {
        return graph.variables().stream().filter(variable -> !variable.equals("pc"));
    }
}
