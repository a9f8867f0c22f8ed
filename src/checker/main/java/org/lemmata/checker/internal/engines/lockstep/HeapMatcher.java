package org.lemmata.checker.internal.engines.lockstep;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.internal.base.tla.Value;
import org.lemmata.checker.internal.engines.tlc.Graph;
import org.lemmata.checker.lockstep.ByName;
import org.lemmata.checker.lockstep.LockStepHarness;

/**
 * Compares the Java's heap with the states of one path. An object is paired with a name where the two first stand in the
 * same place, and is compared with it from then on, even when only some thread's local variable still refers to it.
 */
final class HeapMatcher {
    private static final Value ZERO = new Value.Atom("0");

    /** The classes of {@code Set.of} and {@code Map.of}. */
    private static final Set<Class<?>> UNMODIFIABLE = Set.of(
            Set.of().getClass(),
            Set.of(0).getClass(),
            Map.of().getClass(),
            Map.of(0, 0).getClass());

    /** Stands for a field's last value if that must be compared again even when it is the same object. */
    private static final Object CHANGEABLE = new Object();

    private final Graph graph;
    private final LockStepHarness harness;
    private final Compared compared;
    private final int heap;
    private final List<Pair> pairs = new ArrayList<>();
    private final IdentityHashMap<Object, Pair> byObject = new IdentityHashMap<>();
    private final Map<Value, Pair> byName = new HashMap<>();
    private final List<Value> indices = new ArrayList<>();
    private Map<Value, Value> lastNodes = Map.of();
    private @Nullable Object root;
    private int freed;

    /** An object, its name, and the two as they were when they last matched. */
    private static final class Pair {
        final Object object;
        final Value name;

        final List<@Nullable Object> described = new ArrayList<>();

        @Nullable
        Value fields;

        Pair(Object object, Value name) {
            this.object = object;
            this.name = name;
        }
    }

    HeapMatcher(Graph graph, LockStepHarness harness, Compared compared) {
        this.compared = compared;
        this.graph = graph;
        this.harness = harness;
        this.heap = harness.heap().isEmpty() ? -1 : graph.variable(harness.heap());
    }

    void compare(int state) {
        compare(state, false);
    }

    /** For a step that has been checked on another path. It looks only at the nodes that the specification has changed. */
    void catchUp(int state) {
        compare(state, true);
    }

    @SuppressWarnings("ReferenceEquality") // Equal values are one object, and this only saves work.
    private void compare(int state, boolean onlyChanges) {
        Map<Value, Value> nodes = heap < 0 ? Map.of() : ((Value.Function) graph.value(state, heap)).entries();
        boolean changed = nodes != lastNodes;
        lastNodes = nodes;
        if (changed) {
            forgetFreed(nodes);
        }
        Record shared = harness.project();
        Shape shape = Shape.of(shared, graph::variables);
        compared.projected(shape);
        for (Shape.Part variable : shape.parts) {
            Value expected = graph.value(state, graph.variable(variable.name()));
            Object actual = variable.of(shared);
            if (!matches(actual, expected)) {
                throw mismatch(variable.name(), actual, expected);
            } else if (actual instanceof Shape.Results results && !matches(results.all(), expected)) {
                compared.missedEntry(variable.name());
            }
        }
        root = shared instanceof ByName byName ? byName.object() : null;
        // Comparing one node can pair more.
        for (int i = 0; i < pairs.size(); i++) {
            Pair pair = pairs.get(i);
            Value fields = changed || pair.fields == null ? nodes.get(pair.name) : pair.fields;
            if (!onlyChanges || fields == null || fields != pair.fields) {
                compare(pair, fields);
            }
        }
        if (nodes.size() > pairs.size() && !shape.names().contains(harness.heap())) {
            compared.missedNode();
        }
    }

    /** Null if no object has been paired with this name. */
    @Nullable
    Object objectOf(Value name) {
        Pair pair = byName.get(name);
        return pair == null ? null : pair.object;
    }

    Optional<Value> nameOf(Object object) {
        return Optional.ofNullable(byObject.get(object)).map(pair -> pair.name);
    }

    /** The object whose fields are the variables, if the harness tells it. */
    Optional<Object> root() {
        return Optional.ofNullable(root);
    }

    /** How many pairs it has forgotten. */
    int freed() {
        return freed;
    }

    int count() {
        return pairs.size();
    }

    /** They are numbered in the order of their pairing. */
    Value name(int number) {
        return pairs.get(number).name;
    }

    static List<String> fieldsOf(Value node) {
        return ((Value.Function) node)
                .entries().keySet().stream()
                        .map(key -> key instanceof Value.Atom atom ? atom.unquoted() : key.toString())
                        .toList();
    }

    Stream<Object> objects() {
        return pairs.stream().map(pair -> pair.object);
    }

    /** A specification that frees a node may use its name again. */
    private void forgetFreed(Map<Value, Value> nodes) {
        int before = pairs.size();
        pairs.removeIf(pair ->
                !nodes.containsKey(pair.name) && byName.remove(pair.name, pair) && byObject.remove(pair.object, pair));
        freed += before - pairs.size();
    }

    @SuppressWarnings("ReferenceEquality") // Equal values are one object, and this only saves work.
    private void compare(Pair pair, @Nullable Value fields) {
        if (!(fields instanceof Value.Function node)) {
            throw new Mismatch("the Java has a node where the specification has " + pair.name
                    + ". Any object is taken for a node that is no whole number, Boolean, string or collection, and this is a "
                    + pair.object.getClass().getName());
        }
        Record described = harness.describe(pair.object);
        Shape shape = Shape.of(described, () -> fieldsOf(node));
        List<Shape.Part> components = shape.parts;
        if (pair.fields == null) {
            compared.described(shape, node.entries().keySet());
        }
        if (fields != pair.fields) {
            pair.fields = fields;
            pair.described.clear();
        }
        for (int i = 0; i < components.size(); i++) {
            Shape.Part field = components.get(i);
            Object actual = field.of(described);
            if (i == pair.described.size()) {
                pair.described.add(canChange(actual) ? CHANGEABLE : actual);
            } else if (actual == pair.described.get(i)) {
                continue;
            }
            Value expected = requireNonNull(
                    node.entries().get(field.key()), () -> "The specification's nodes have no field " + field.name());
            if (!matches(actual, expected)) {
                throw mismatch(harness.heap() + "[" + pair.name + "]." + field.name(), actual, expected);
            }
        }
    }

    private static boolean canChange(@Nullable Object value) {
        if (value instanceof Map<?, ?> map) {
            return !UNMODIFIABLE.contains(map.getClass())
                    || map.values().stream().anyMatch(HeapMatcher::canChange);
        }
        return value instanceof Collection<?> && !UNMODIFIABLE.contains(value.getClass());
    }

    private boolean matches(@Nullable Object actual, @Nullable Value expected) {
        if (isScalar(actual)) {
            return expected instanceof Value.Atom atom
                    && (actual instanceof String text
                            ? atom.is(text)
                            : atom.text().equals(show(actual)));
        }
        if (actual instanceof Set<?> members) {
            return expected instanceof Value.SetOf set && matchesSet(members, set.members());
        }
        if (actual instanceof List<?> items) {
            return expected instanceof Value.Function sequence && matchesSequence(items, sequence.entries());
        }
        if (actual instanceof Map<?, ?> entries) {
            return expected instanceof Value.Function function
                    && entries.size() == function.entries().size()
                    && matchesEntries(entries, function.entries());
        }
        if (actual instanceof Shape.Results results) {
            return expected instanceof Value.Function function && matchesEntries(results.ofIdle(), function.entries());
        }
        if (actual instanceof PrintedValue printed) {
            return printed.value().equals(expected);
        }
        return expected != null && pair(requireNonNull(actual), expected);
    }

    private boolean matchesSet(Set<?> members, List<Value> set) {
        int found = 0;
        for (Value member : set) {
            for (Object own : members) {
                if (isScalar(own) && matches(own, member)) {
                    found++;
                    break;
                }
            }
        }
        return found == set.size() && found == members.size();
    }

    private boolean matchesSequence(List<?> items, Map<Value, Value> sequence) {
        boolean same = items.size() == sequence.size();
        int first = sequence.containsKey(ZERO) ? 0 : 1;
        while (indices.size() <= items.size()) {
            indices.add(new Value.Atom(String.valueOf(indices.size())));
        }
        for (int i = 0; same && i < items.size(); i++) {
            same = matches(items.get(i), sequence.get(indices.get(first + i)));
        }
        return same;
    }

    private boolean matchesEntries(Map<?, ?> entries, Map<Value, Value> function) {
        boolean same = true;
        for (Map.Entry<?, ?> entry : entries.entrySet()) {
            Value expected = function.get(new Value.Atom(show(entry.getKey())));
            same = same
                    && matches(
                            entry.getValue(),
                            expected != null ? expected : function.get(new Value.Atom("\"" + entry.getKey() + "\"")));
        }
        return same;
    }

    /** Returns false if either has another partner. */
    boolean pair(Object object, Value name) {
        Pair known = byObject.get(object);
        if (known != null || byName.containsKey(name)) {
            return known != null && known.name.equals(name);
        }
        if (name instanceof Value.Atom atom && atom.is("Null")) {
            return false;
        }
        Pair pair = new Pair(object, name);
        pairs.add(pair);
        byObject.put(object, pair);
        byName.put(name, pair);
        return true;
    }

    static boolean isScalar(@Nullable Object value) {
        return value == null
                || value instanceof Integer
                || value instanceof Long
                || value instanceof Boolean
                || value instanceof String;
    }

    private Mismatch mismatch(String where, @Nullable Object actual, Value expected) {
        return new Mismatch(where + " is " + expected + " in the specification, but " + show(actual) + " in the Java");
    }

    String show(@Nullable Object value) {
        if (value == null) {
            return "Null";
        } else if (value instanceof Boolean truth) {
            return truth ? "TRUE" : "FALSE";
        } else if (isScalar(value) || value instanceof Set || value instanceof PrintedValue) {
            return value.toString();
        } else if (value instanceof Shape.Results results) {
            return show(results.all());
        } else if (value instanceof List<?> items) {
            return items.stream().map(this::show).toList().toString();
        } else if (value instanceof Map<?, ?> entries) {
            return entries.entrySet().stream()
                    .map(entry -> entry.getKey() + " :> " + show(entry.getValue()))
                    .toList()
                    .toString();
        }
        Pair pair = byObject.get(value);
        return pair == null ? "a new node" : pair.name.toString();
    }
}
