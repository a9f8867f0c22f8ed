package org.lemmata.checker.internal.engines.lockstep;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.lemmata.checker.internal.base.tla.Value;
import org.lemmata.checker.internal.engines.tlc.Graph;

/** A graph's processes, numbered from 0: where each stands, and whose a step is. */
final class Processes {
    static final String OTHER_WAY =
            "If a whole call is one step of the specification, use lincheck with 'model' and 'methods' instead: see docs/locks.md";

    private final Graph graph;
    private final Set<String> shared;
    private final int pc;
    private final List<Value> names;
    private final Set<String> idleLabels = new HashSet<>(Set.of("Done"));
    private final Set<String> labels = new HashSet<>();

    /** For each state, each process's label. */
    private final List<List<String>> standing = new ArrayList<>();

    /** @param shared the variables that the harness projects, which any process might change */
    Processes(Graph graph, Set<String> shared) {
        this.graph = graph;
        this.shared = shared;
        if (!graph.variables().contains("pc")) {
            throw new IllegalArgumentException(
                    "The specification has no variable pc, only " + graph.variables() + ". " + OTHER_WAY);
        }
        this.pc = graph.variable("pc");
        if (!(graph.value(0, pc) instanceof Value.Function each)) {
            throw new IllegalArgumentException("pc must be a function from processes to labels");
        }
        names = List.copyOf(each.entries().keySet());
        IdentityHashMap<Value, List<String>> byValue = new IdentityHashMap<>();
        for (int state = 0; state < graph.size(); state++) {
            standing.add(byValue.computeIfAbsent(graph.value(state, pc), this::labelsIn));
        }
        byValue.values().forEach(labels::addAll);
        graph.initial().forEach(state -> idleLabels.addAll(standing.get(state)));
    }

    private List<String> labelsIn(Value pc) {
        return names.stream()
                .map(name -> ((Value.Atom)
                                requireNonNull(((Value.Function) pc).entries().get(name)))
                        .unquoted()
                        .intern())
                .toList();
    }

    int count() {
        return names.size();
    }

    String name(int process) {
        return names.get(process).toString();
    }

    Value value(int process) {
        return names.get(process);
    }

    /** Of a value of {@code pc}. */
    boolean hasOnlyLabels(Value pc) {
        return ((Value.Function) pc).entries().values().stream().allMatch(this::isLabel);
    }

    /** Each way to replace its entries that are no labels by the labels of busy processes; none if there are too many. */
    List<Value> labellings(Value pc, int most) {
        List<Value> busy = labels.stream()
                .filter(label -> !idleLabels.contains(label))
                .<Value>map(label -> new Value.Atom('"' + label + '"'))
                .toList();
        List<Map<Value, Value>> ways = List.of(((Value.Function) pc).entries());
        for (Value name : names) {
            if (!isLabel(requireNonNull(ways.get(0).get(name)))) {
                if (busy.isEmpty() || ways.size() * busy.size() > most) {
                    return List.of();
                }
                ways = ways.stream()
                        .flatMap(way -> busy.stream().map(label -> with(way, name, label)))
                        .toList();
            }
        }
        return ways.stream().<Value>map(Value.Function::new).toList();
    }

    private static Map<Value, Value> with(Map<Value, Value> entries, Value key, Value entry) {
        Map<Value, Value> changed = new LinkedHashMap<>(entries);
        changed.put(key, entry);
        return changed;
    }

    private boolean isLabel(Value entry) {
        return isLabel(((Value.Atom) entry).unquoted());
    }

    String label(int state, int process) {
        return standing.get(state).get(process);
    }

    boolean isLabel(String word) {
        return labels.contains(word);
    }

    boolean isIdle(int state, int process) {
        return idleLabels.contains(label(state, process));
    }

    /** Whether no operation has a second step after its call. */
    boolean callsAreOneStep() {
        return IntStream.range(0, graph.size())
                .allMatch(from -> IntStream.of(graph.successors(from))
                        .allMatch(to -> isIdle(from, mover(from, to)) || isIdle(to, mover(from, to))));
    }

    /** A state to which the process can move from this one. */
    OptionalInt move(int state, int process) {
        for (int to : graph.successors(state)) {
            if (mover(state, to) == process) {
                return OptionalInt.of(to);
            }
        }
        return OptionalInt.empty();
    }

    /** A step that returns to its own label is told by the variables that it changes, of which local ones count first. */
    int mover(int from, int to) {
        int moved = sole(process -> !label(from, process).equals(label(to, process)));
        if (moved >= 0) {
            return moved;
        }
        int[] local = changers(from, to, false);
        int[] changed = local.length > 0 ? local : changers(from, to, true);
        if (changed.length != 1) {
            throw new IllegalArgumentException(
                    "Cannot tell which process takes a step from " + graph.record(from) + ". " + OTHER_WAY);
        }
        return changed[0];
    }

    @SuppressWarnings("ReferenceEquality") // Equal values are one object.
    private int[] changers(int from, int to, boolean ofShared) {
        return IntStream.range(0, graph.variables().size())
                .filter(variable -> graph.value(from, variable) != graph.value(to, variable))
                .filter(variable -> shared.contains(graph.variables().get(variable)) == ofShared)
                .filter(variable -> isPerProcess(from, variable) && isPerProcess(to, variable))
                .map(variable -> soleChange(from, to, variable))
                .filter(process -> process >= 0)
                .distinct()
                .toArray();
    }

    private boolean isPerProcess(int state, int variable) {
        return graph.value(state, variable) instanceof Value.Function each
                && each.entries().keySet().equals(Set.copyOf(names));
    }

    /** The one process whose entry differs, or -1. Equal values are one object. */
    @SuppressWarnings("ReferenceEquality")
    private int soleChange(int from, int to, int variable) {
        return sole(process -> entry(from, variable, process) != entry(to, variable, process));
    }

    private int sole(IntPredicate test) {
        int found = -1;
        for (int process = 0; process < count(); process++) {
            if (test.test(process)) {
                if (found >= 0) {
                    return -1;
                }
                found = process;
            }
        }
        return found;
    }

    Value entry(int state, int variable, int process) {
        return requireNonNull(
                ((Value.Function) graph.value(state, variable)).entries().get(names.get(process)));
    }
}
