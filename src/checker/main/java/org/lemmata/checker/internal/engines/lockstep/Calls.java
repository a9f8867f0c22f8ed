package org.lemmata.checker.internal.engines.lockstep;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.internal.base.instrument.Immutable;
import org.lemmata.checker.internal.base.tla.Value;
import org.lemmata.checker.internal.engines.tlc.Graph;
import org.lemmata.checker.internal.engines.tlc.explain.Formulas;
import org.lemmata.checker.lockstep.SpecValue;

/** What a harness is told of a step that makes a call. TLC is loaded only if it asks for the action. */
final class Calls {
    private final Graph graph;
    private final Supplier<Formulas> formulas;
    private final Map<List<Integer>, Formulas.Action> actions = new HashMap<>();
    private @Nullable String doubt;

    Calls(Graph graph, Supplier<Formulas> formulas) {
        this.graph = graph;
        this.formulas = formulas;
    }

    SpecValue after(int from, int to) {
        return new After(
                new PrintedValue(graph.record(to)),
                () -> actions.computeIfAbsent(List.of(from, to), edge -> find(from, to)));
    }

    /** Why some call was never made, if one was not. */
    Optional<String> doubt() {
        return Optional.ofNullable(doubt);
    }

    private Formulas.Action find(int from, int to) {
        List<Formulas.Action> found = formulas.get().actionsOf(graph.state(from), graph.state(to));
        if (found.isEmpty()) {
            throw new LinkageError("TLC cannot tell which action leads to " + graph.record(to));
        } else if (found.size() > 1 && doubt == null) {
            doubt = found.get(0) + " and " + found.get(1)
                    + " lead to one state, so only the first is called; have the specification keep the choice in a variable";
        }
        return found.get(0);
    }

    private record After(SpecValue state, Supplier<Formulas.Action> step) implements SpecValue, Immutable {
        @Override
        public SpecValue get(Object key) {
            return state.get(key);
        }

        @Override
        public List<SpecValue> keys() {
            return state.keys();
        }

        @Override
        public String action() {
            return step.get().name();
        }

        @Override
        public SpecValue arguments() {
            Map<Value, Value> named = new LinkedHashMap<>();
            step.get().arguments().forEach((name, value) -> named.put(new Value.Atom('"' + name + '"'), value));
            return new PrintedValue(new Value.Function(named));
        }

        @Override
        public String toString() {
            return state.toString();
        }
    }
}
