package org.lemmata.checker.internal.engines.lockstep;

import java.util.HashSet;
import java.util.List;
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
    private final Set<Class<?>> projections = new HashSet<>();
    private final Set<List<Object>> descriptions = new HashSet<>();
    private final Set<String> variablesLeftOut = new HashSet<>();
    private final Set<String> fieldsLeftOut = new TreeSet<>();
    private boolean anyField;

    Compared(Graph graph, String heap) {
        this.graph = graph;
        this.heap = heap;
    }

    void projected(Class<?> record) {
        if (projections.add(record)) {
            List<String> names = names(record);
            if (names.stream().allMatch("pc"::equals)) {
                throw new IllegalArgumentException("The harness compares nothing: the record " + record.getSimpleName()
                        + " needs a component for at least one of "
                        + String.join(", ", variables().toList()));
            }
            variables().filter(variable -> !names.contains(variable)).forEach(variablesLeftOut::add);
        }
    }

    /** @param fields those that the specification gives the node */
    void described(Class<?> record, Set<Value> fields) {
        if (descriptions.add(List.of(record, fields))) {
            List<String> names = names(record);
            anyField |= !names.isEmpty();
            fields.stream()
                    .map(field -> field instanceof Value.Atom atom ? atom.unquoted() : field.toString())
                    .filter(field -> !names.contains(field))
                    .forEach(fieldsLeftOut::add);
        }
    }

    static List<String> names(Class<?> record) {
        return Stream.of(record.getRecordComponents())
                .map(component -> component.getName())
                .toList();
    }

    /** Variables, and fields of nodes, written as {@code node.next}. */
    List<String> leftOut() {
        return variables()
                .flatMap(variable -> {
                    if (isCompared(variable)) {
                        return variablesLeftOut.contains(variable)
                                ? fieldsLeftOut.stream().map(field -> heap + "." + field)
                                : Stream.empty();
                    }
                    return Stream.of(variable);
                })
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
