package org.lemmata.checker.internal.engines.lockstep;

import static java.util.Objects.requireNonNull;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.tla.Value;
import org.lemmata.checker.internal.engines.tlc.Graph;
import org.lemmata.checker.internal.engines.tlc.GraphWriter;

/**
 * What kind of access a specification says that each step is, and to which field of which object: by its frames if it is on
 * {@code Machine}, or else by {@link GraphWriter#ACCESS}.
 */
final class DeclaredAccesses {
    static final Value NONE = new Value.Function(Map.of());
    private static final List<String> KINDS = List.of("read", "await", "write", "swap", "increment", "cas");

    final boolean isMachine;

    private final Graph graph;
    private final Processes processes;
    private final int stack;

    /** For each process, what each value of all the stacks, or of the operator, says of it. */
    private final List<IdentityHashMap<Value, Optional<Frame>>> frames;

    /** A node and its field, or a variable's name and an index, which may be {@link #NONE}. */
    record Slot(Value node, Value field) {}

    record Frame(String does, Slot slot) {}

    private DeclaredAccesses(Graph graph, Processes processes, boolean isMachine) {
        this.graph = graph;
        this.processes = processes;
        this.isMachine = isMachine;
        this.stack = graph.variables().indexOf("stack");
        this.frames = Stream.generate(IdentityHashMap<Value, Optional<Frame>>::new)
                .limit(processes.count())
                .toList();
    }

    static Optional<DeclaredAccesses> in(Graph graph, Processes processes) {
        boolean isMachine =
                graph.variables().containsAll(List.of("node", "top", "script", "stack", "possible", "reshaped"));
        return isMachine || graph.access(0).isPresent()
                ? Optional.of(new DeclaredAccesses(graph, processes, isMachine))
                : Optional.empty();
    }

    /** Empty if the process's next step makes no access. */
    Optional<Frame> frame(int state, int process) {
        Value all = isMachine ? graph.value(state, stack) : graph.access(state).orElseThrow();
        return frames.get(process).computeIfAbsent(all, unused -> {
            Value own = all instanceof Value.Function each ? each.entries().get(processes.value(process)) : null;
            if (own == null) {
                throw new IllegalArgumentException(
                        GraphWriter.ACCESS + " must be a function with an entry for each process");
            }
            return own.equals(NONE) ? Optional.empty() : Optional.of(isMachine ? first(own) : written(own));
        });
    }

    private static Frame written(Value said) {
        List<Value> parts = said instanceof Value.Function tuple && tuple.isSequence()
                ? List.copyOf(tuple.entries().values())
                : List.of();
        if (parts.size() < 2
                || parts.size() > 3
                || !(parts.get(0) instanceof Value.Atom kind)
                || !KINDS.contains(kind.unquoted())) {
            throw new IllegalArgumentException(GraphWriter.ACCESS + " gives " + said
                    + ", which is not <<kind, object>>, <<kind, object, field>> or <<>>. The kinds are " + KINDS);
        }
        return new Frame(kind.unquoted(), new Slot(parts.get(1), parts.size() == 3 ? parts.get(2) : NONE));
    }

    private static Frame first(Value frames) {
        Value frame = at(frames, "1");
        return new Frame(
                ((Value.Atom) at(frame, "\"does\"")).unquoted(), new Slot(at(frame, "\"of\""), at(frame, "\"field\"")));
    }

    private static Value at(Value function, String key) {
        return requireNonNull(((Value.Function) function).entries().get(new Value.Atom(key)));
    }
}
