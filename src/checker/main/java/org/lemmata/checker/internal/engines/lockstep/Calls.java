package org.lemmata.checker.internal.engines.lockstep;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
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

    Calls(Graph graph, Supplier<Formulas> formulas) {
        this.graph = graph;
        this.formulas = formulas;
    }

    SpecValue after(int from, int to) {
        return new After(
                new PrintedValue(graph.record(to)),
                () -> actions.computeIfAbsent(
                        List.of(from, to), edge -> formulas.get().actionOf(graph.state(from), graph.state(to))));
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
