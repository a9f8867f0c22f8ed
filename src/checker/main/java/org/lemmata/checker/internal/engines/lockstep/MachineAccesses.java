package org.lemmata.checker.internal.engines.lockstep;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.instrument.Access;
import org.lemmata.checker.internal.base.instrument.Jdk;
import org.lemmata.checker.internal.base.instrument.Operands;
import org.lemmata.checker.internal.base.tla.Value;
import org.lemmata.checker.internal.engines.tlc.Graph;

/**
 * A specification on {@code Machine} says of each step what kind of access it is, and to which field of which node. This holds
 * the Java's access to that, since a write has the same effect as a compare-and-set that succeeds, and a read has none.
 */
final class MachineAccesses {
    private static final String COMPARES = "(weakC|c)ompareAnd.*|attempt.*";
    private static final String COMPUTES = "(getAnd(Increment|Decrement|Add|Bitwise|Update|Accumulate)|\\w+AndGet).*";
    private static final String WRITES = "write of .*|set.*|lazySet|getAndSet.*";

    /** The final fields of a class, in which a node may keep its atomics. */
    private static final ClassValue<List<Field>> HOLDERS = new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
            if (type.getModule().isNamed() || type.isArray()) {
                return List.of();
            }
            List<Field> fields = new ArrayList<>(get(type.getSuperclass()));
            Stream.of(type.getDeclaredFields())
                    .filter(field -> Modifier.isFinal(field.getModifiers()) && !Modifier.isStatic(field.getModifiers()))
                    .filter(field -> !field.getType().isPrimitive() && field.trySetAccessible())
                    .forEach(fields::add);
            return fields;
        }
    };

    private final Graph graph;
    private final Processes processes;
    private final int stack;
    private final IdentityHashMap<Value, Frame> frames = new IdentityHashMap<>();
    private final Map<Access, List<String>> kinds = new HashMap<>();

    /** Where the Java has each of the specification's fields, on this path. */
    private final Map<Slot, Step.Target> places = new HashMap<>();

    private record Slot(Value node, Value field) {
        @Override
        public String toString() {
            return "node[" + node + "]"
                    + (field instanceof Value.Atom name && name.isString() ? "." + name.unquoted() : "[" + field + "]");
        }
    }

    private record Frame(String does, Slot slot) {}

    private MachineAccesses(Graph graph, Processes processes) {
        this.graph = graph;
        this.processes = processes;
        this.stack = graph.variable("stack");
    }

    static Optional<MachineAccesses> of(Graph graph, Processes processes) {
        return graph.variables().containsAll(List.of("node", "top", "script", "stack", "possible", "reshaped"))
                ? Optional.of(new MachineAccesses(graph, processes))
                : Optional.empty();
    }

    void startPath() {
        places.clear();
    }

    /** Throws unless this is the access that the process stands before in this state. */
    void require(int state, int process, Step step, HeapMatcher heap) {
        Step.Target target = step.target();
        if (target == null) {
            return;
        }
        Frame frame = frames.computeIfAbsent(processes.entry(state, stack, process), MachineAccesses::first);
        if (!kinds.computeIfAbsent(step.access(), MachineAccesses::kindsOf).contains(frame.does())) {
            throw new Mismatch("the specification's access is a " + frame.does() + ", and the Java's is not");
        }
        Step.Target known = places.putIfAbsent(frame.slot(), target);
        if (known != null ? !known.mayBe(target) : isElsewhere(frame.slot(), target, heap, state)) {
            throw new Mismatch("the specification accesses " + frame.slot() + ", and the Java something else");
        }
    }

    private static Frame first(Value frames) {
        Value frame = at(frames, "1");
        return new Frame(
                ((Value.Atom) at(frame, "\"does\"")).unquoted(), new Slot(at(frame, "\"of\""), at(frame, "\"field\"")));
    }

    private static Value at(Value function, String key) {
        return requireNonNull(((Value.Function) function).entries().get(new Value.Atom(key)));
    }

    /** The kinds of frame that an access can stand for. */
    private static List<String> kindsOf(Access access) {
        if (access.what().matches(COMPARES)) {
            return List.of("cas");
        } else if (access.what().matches(COMPUTES)) {
            return List.of("increment", "cas", "write");
        }
        return access.what().matches(WRITES) ? List.of("write") : List.of("read", "await");
    }

    /** Whether the target is known to stand for another field, or to be part of another node. */
    private boolean isElsewhere(Slot slot, Step.Target target, HeapMatcher heap, int state) {
        if (places.entrySet().stream()
                .anyMatch(other ->
                        !other.getKey().equals(slot) && other.getValue().is(target))) {
            return true;
        }
        Object node = heap.objectOf(slot.node());
        Optional<String> name = node == null ? Optional.empty() : nameIn(node, target);
        if (name.isEmpty()) {
            return node != null
                    && heap.objects().anyMatch(other -> nameIn(other, target).isPresent());
        }
        String own = slot.field() instanceof Value.Atom atom ? atom.unquoted() : "";
        Value fields = ((Value.Function) graph.value(state, graph.variable("node")))
                .entries()
                .get(slot.node());
        boolean namesAnother = fields instanceof Value.Function record
                && record.entries().containsKey(new Value.Atom('"' + name.get() + '"'));
        return !name.get().isEmpty()
                && !name.get().equals(own)
                && (namesAnother || hasField(requireNonNull(node), own));
    }

    private static boolean hasField(Object node, String name) {
        return Stream.<Class<?>>iterate(node.getClass(), type -> type != null, Class::getSuperclass)
                .flatMap(type -> Stream.of(type.getDeclaredFields()))
                .anyMatch(field -> field.getName().equals(name));
    }

    /** If the target is in this node, the name of its field there, which is empty if it is not known. */
    @SuppressWarnings("ReferenceEquality")
    private static Optional<String> nameIn(Object node, Step.Target target) {
        if (node == target.object()) {
            return Optional.of(target.part() instanceof String name ? name : "");
        }
        return HOLDERS.get(node.getClass()).stream()
                .filter(field ->
                        Jdk.kind(target.object()) == Jdk.Kind.ATOMIC && Operands.read(field, node) == target.object())
                .map(Field::getName)
                .findFirst();
    }
}
