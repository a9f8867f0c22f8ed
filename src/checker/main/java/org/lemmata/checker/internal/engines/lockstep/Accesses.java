package org.lemmata.checker.internal.engines.lockstep;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.instrument.Access;
import org.lemmata.checker.internal.base.instrument.Jdk;
import org.lemmata.checker.internal.base.instrument.Operands;
import org.lemmata.checker.internal.base.tla.Value;
import org.lemmata.checker.internal.engines.lockstep.DeclaredAccesses.Frame;
import org.lemmata.checker.internal.engines.lockstep.DeclaredAccesses.Slot;
import org.lemmata.checker.internal.engines.tlc.Graph;

/**
 * Holds the Java's accesses to the {@link DeclaredAccesses}, since a write has the same effect as a compare-and-set that succeeds,
 * and a read has none.
 */
final class Accesses {
    private static final String COMPARES = "(weakC|c)ompareAnd.*|attempt.*";
    private static final String ADDS = "getAnd(Increment|Decrement|Add).*|(increment|decrement|add)AndGet";
    private static final String COMPUTES = "getAnd(Update|Accumulate)|(update|accumulate)AndGet";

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
    private final DeclaredAccesses declared;
    private final String heap;
    private final Map<Access, List<String>> kinds = new HashMap<>();

    /** Where the Java has each of the specification's fields, on this path. */
    private final Map<Slot, Step.Target> places = new HashMap<>();

    /** How many nodes had been freed when {@link #places} was last right. A freed node's name or object may be used again. */
    private int freed;

    private Accesses(Graph graph, DeclaredAccesses declared, String heap) {
        this.graph = graph;
        this.declared = declared;
        this.heap = declared.isMachine ? "node" : heap;
    }

    static Optional<Accesses> of(Graph graph, Processes processes, String heap) {
        return DeclaredAccesses.in(graph, processes).map(declared -> new Accesses(graph, declared, heap));
    }

    void startPath() {
        places.clear();
    }

    /** Throws unless these steps, which a process took from this state, make the access that it stood before. */
    void require(int state, int process, List<Step> steps, HeapMatcher pairs) {
        if (freed != pairs.freed()) {
            freed = pairs.freed();
            places.clear();
        }
        Optional<Frame> frame = declared.frame(state, process);
        Optional<Step> access = Optional.empty();
        for (Step step : steps) {
            access = step.target() == null ? access : Optional.of(step);
        }
        if (frame.isPresent() && access.isPresent()) {
            require(frame.get(), access.get(), pairs, state);
        } else if (access.isPresent() || (frame.isPresent() && !declared.isMachine)) {
            throw new Mismatch.OfControl(
                    access.isPresent()
                            ? "the Java makes an access, and the specification none"
                            : "the specification makes an access, and the Java none");
        }
    }

    private void require(Frame frame, Step step, HeapMatcher pairs, int state) {
        if (!kinds.computeIfAbsent(step.access(), Accesses::kindsOf).contains(frame.does())) {
            throw new Mismatch("the specification's access is " + (frame.does().matches("[ai].*") ? "an " : "a ")
                    + frame.does() + ", and the Java's is not");
        }
        Step.Target target = requireNonNull(step.target());
        Step.Target known = places.putIfAbsent(frame.slot(), target);
        if (known != null ? !known.mayBe(target) : isElsewhere(frame.slot(), target, pairs, state)) {
            throw new Mismatch(
                    "the specification accesses " + name(frame.slot(), state) + ", and the Java something else");
        }
    }

    private String name(Slot slot, int state) {
        String object = fields(slot, state).isPresent() ? heap + "[" + slot.node() + "]" : word(slot.node());
        return slot.field().equals(DeclaredAccesses.NONE)
                ? object
                : object
                        + (slot.field() instanceof Value.Atom name && name.isString()
                                ? "." + name.unquoted()
                                : "[" + slot.field() + "]");
    }

    private static String word(Value value) {
        return value instanceof Value.Atom atom ? atom.unquoted() : value.toString();
    }

    /** Empty if it is in no node. */
    private Optional<Value> fields(Slot slot, int state) {
        return heap.isEmpty()
                ? Optional.empty()
                : Optional.ofNullable(((Value.Function) graph.value(state, graph.variable(heap)))
                        .entries()
                        .get(slot.node()));
    }

    /** The kinds of frame that an access can stand for. */
    private static List<String> kindsOf(Access access) {
        String what = access.what();
        if (what.matches(COMPARES)) {
            return List.of("cas");
        } else if (what.matches(ADDS) || what.startsWith("getAndBitwise")) {
            return List.of("increment");
        } else if (what.matches(COMPUTES)) {
            return List.of("increment", "cas", "swap", "write");
        } else if (what.startsWith("getAndSet")) {
            return List.of("swap", "write");
        }
        return what.matches("write of .*|set.*|lazySet") ? List.of("write") : List.of("read", "await");
    }

    /** Whether the target is known to stand for another field, or to be part of another node. */
    private boolean isElsewhere(Slot slot, Step.Target target, HeapMatcher pairs, int state) {
        for (Map.Entry<Slot, Step.Target> other : places.entrySet()) {
            if (other.getValue().is(target) && !other.getKey().equals(slot)) {
                return true;
            }
        }
        Object node = pairs.objectOf(slot.node());
        Optional<String> name = node == null ? Optional.empty() : nameIn(node, target);
        if (name.isEmpty()) {
            boolean isVariable = !declared.isMachine && fields(slot, state).isEmpty();
            return (isVariable && isAnotherVariable(slot, target, pairs))
                    || ((node != null || isVariable)
                            && pairs.objects()
                                    .anyMatch(other -> nameIn(other, target).isPresent()));
        }
        String own = word(slot.field());
        boolean namesAnother = fields(slot, state)
                .filter(fields -> HeapMatcher.fieldsOf(fields).contains(name.get()))
                .isPresent();
        return !name.get().isEmpty()
                && !name.get().equals(own)
                && (namesAnother || hasField(requireNonNull(node), own));
    }

    /** Whether the target is a field that is named for another variable, or that stands beside this variable's own. */
    private boolean isAnotherVariable(Slot slot, Step.Target target, HeapMatcher pairs) {
        String own = word(slot.node());
        return Stream.concat(Stream.of(target.object()), pairs.root().stream())
                .anyMatch(holder -> nameIn(holder, target)
                        .filter(field -> !field.isEmpty() && !field.equals(own))
                        .filter(field -> graph.variables().contains(field) || hasField(holder, own))
                        .isPresent());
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
