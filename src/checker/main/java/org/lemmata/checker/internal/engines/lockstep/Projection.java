package org.lemmata.checker.internal.engines.lockstep;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.internal.base.tla.Value;
import org.lemmata.checker.internal.engines.tlc.Graph;
import org.lemmata.checker.lockstep.LockStepHarness;

/**
 * Reads the Java's state as values of TLA+, on a path on which it has left the specification. What the Java cannot tell, such as
 * where a list's indices start, is taken from the specification's states on that path.
 *
 * @param pairs goes on pairing objects with names
 * @param models first the last state in which the two agreed, and then those that the process's call leads to in the specification
 * @param fresh the names of the nodes that this call makes there; a name may tell a node's key, so no other will do
 */
record Projection(Graph graph, LockStepHarness harness, HeapMatcher pairs, List<Integer> models, Set<Value> fresh) {
    private static final Value ZERO = new Value.Atom("0");

    /** A node has appeared for which there is no name. */
    static final class Unnamed extends RuntimeException {
        Unnamed() {
            super(null, null, false, false);
        }
    }

    /** The variables that the harness shows. Results are not known while a process is in a call. */
    Map<String, Value> read() {
        Map<String, Value> state = new TreeMap<>();
        Record shown = harness.project();
        for (Shape.Part variable : Shape.of(shown, graph::variables).parts) {
            Object actual = variable.of(shown);
            if (!(actual instanceof Shape.Results results) || results.busy().isEmpty()) {
                state.put(variable.name(), value(actual, likely(variable.name())));
            }
        }
        if (!harness.heap().isEmpty()) {
            state.put(harness.heap(), heap(likely(harness.heap())));
        }
        return state;
    }

    private List<Value> likely(String variable) {
        return models.stream()
                .map(state -> graph.value(state, graph.variable(variable)))
                .toList();
    }

    /** A node that the Java has never shown is no record, so that a formula which looks into it has no value. */
    private Value heap(List<Value> likely) {
        Map<Value, Value> nodes = new LinkedHashMap<>(((Value.Function) likely.get(0)).entries());
        nodes.replaceAll((name, fields) -> new Value.Atom("\"not seen\""));
        // Reading one node can pair more.
        for (int i = 0; i < pairs.count(); i++) {
            Value name = pairs.name(i);
            List<Value> forms = at(likely, name);
            Record described = harness.describe(requireNonNull(pairs.objectOf(name)));
            Map<Value, Value> fields = new LinkedHashMap<>();
            for (Shape.Part field : Shape.of(described, () -> HeapMatcher.fieldsOf(forms.get(0))).parts) {
                fields.put(field.key(), value(field.of(described), at(forms, field.key())));
            }
            nodes.put(name, new Value.Function(fields));
        }
        return new Value.Function(nodes);
    }

    private Value value(@Nullable Object actual, List<Value> likely) {
        if (actual instanceof PrintedValue printed) {
            return printed.value();
        } else if (HeapMatcher.isScalar(actual)) {
            return atom(actual);
        } else if (actual instanceof Set<?> members) {
            return new Value.SetOf(members.stream()
                    .map(member -> value(member, List.of()))
                    .sorted(Comparator.comparing(Value::toString))
                    .toList());
        } else if (actual instanceof List<?> items) {
            int first = at(likely, ZERO).isEmpty() ? 1 : 0;
            Map<Object, @Nullable Object> entries = new LinkedHashMap<>();
            items.forEach(item -> entries.put(first + entries.size(), item));
            return function(entries, likely);
        } else if (actual instanceof Shape.Results results) {
            return function(results.all(), likely);
        }
        return actual instanceof Map<?, ?> entries ? function(entries, likely) : name(requireNonNull(actual), likely);
    }

    private Value function(Map<?, ?> actual, List<Value> likely) {
        Map<Value, Value> entries = new LinkedHashMap<>();
        actual.forEach((own, entry) -> {
            Value quoted = new Value.Atom("\"" + own + "\"");
            Value key = at(likely, quoted).isEmpty() ? atom(own) : quoted;
            entries.put(key, value(entry, at(likely, key)));
        });
        return new Value.Function(entries);
    }

    /** A string stands for a model value, or a process's number, if the graph has that and not the string. */
    private Value atom(@Nullable Object scalar) {
        Value plain = new Value.Atom(pairs.show(scalar));
        Value quoted = new Value.Atom("\"" + scalar + "\"");
        return scalar instanceof String && (graph.has(quoted) || !graph.has(plain)) ? quoted : plain;
    }

    private Value name(Object node, List<Value> likely) {
        return pairs.nameOf(node).orElseGet(() -> {
            List<Value> free =
                    fresh.stream().filter(name -> pairs.objectOf(name) == null).toList();
            Value name = likely.stream()
                    .filter(free::contains)
                    .findFirst()
                    .or(() -> free.stream().filter(other -> fits(node, other)).findFirst())
                    .orElseThrow(Unnamed::new);
            pairs.pair(node, name);
            return name;
        });
    }

    /** Whether the node of that name has every field that this one is described by. */
    private boolean fits(Object node, Value name) {
        List<String> fields =
                HeapMatcher.fieldsOf(at(likely(harness.heap()), name).get(0));
        return fields.containsAll(Shape.of(harness.describe(node), () -> fields).names());
    }

    private static List<Value> at(List<Value> functions, Value key) {
        return functions.stream()
                .flatMap(value -> Stream.ofNullable(
                        value instanceof Value.Function function
                                ? function.entries().get(key)
                                : null))
                .toList();
    }
}
