package org.lemmata.checker.internal.engines.tlc.sequential;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.lemmata.checker.internal.base.tla.Value;
import org.lemmata.checker.internal.engines.tlc.Graph;

/** What each call can do in each state of a model. States are numbers, and a call is its text in a scenario: {@code put(1)}. */
final class Behaviour {
    static final int START = 0;
    static final String CALL = "lemmataCall";

    private final Map<List<Value>, Integer> numbers = new HashMap<>();
    private final Map<Integer, Map<String, Set<Effect>>> effects = new HashMap<>();
    private final Set<String> calls = new TreeSet<>();

    /** @param result empty if it is not compared */
    record Effect(int state, Optional<Value> result) {}

    /** @param graph as {@link SequentialRun} has it written */
    Behaviour(Graph graph) {
        if (graph.initial().size() != 1) {
            throw new IllegalArgumentException(
                    "The model has " + graph.initial().size()
                            + " initial states, and needs one, to stand for a new instance of the class");
        }
        number(graph, graph.initial().iterator().next());
        for (int from = 0; from < graph.size(); from++) {
            for (int to : graph.successors(from)) {
                Value call = graph.value(to, graph.variable(CALL));
                calls.add(text(call));
                effects.computeIfAbsent(number(graph, from), unused -> new HashMap<>())
                        .computeIfAbsent(text(call), unused -> new HashSet<>())
                        .add(new Effect(
                                number(graph, to),
                                items(items(call).get(2)).stream().findFirst()));
            }
        }
    }

    private int number(Graph graph, int state) {
        List<Value> own = graph.variables().stream()
                .filter(variable -> !variable.equals(CALL) && !variable.equals("lemmataLeft"))
                .map(variable -> graph.value(state, graph.variable(variable)))
                .toList();
        return numbers.computeIfAbsent(own, unused -> numbers.size());
    }

    /** Those that can be made in some state. */
    List<String> calls() {
        return List.copyOf(calls);
    }

    /** None if the call must wait. */
    Set<Effect> of(int state, String call) {
        return effects.getOrDefault(state, Map.of()).getOrDefault(call, Set.of());
    }

    boolean isCompared(String call) {
        return effects.keySet().stream()
                .flatMap(state -> of(state, call).stream())
                .anyMatch(effect -> effect.result().isPresent());
    }

    /** Whether it never waits, and changes nothing. */
    boolean onlyLooks(String call) {
        return effects.keySet().stream()
                .allMatch(state -> !of(state, call).isEmpty()
                        && of(state, call).stream().allMatch(effect -> effect.state() == state));
    }

    /** Of a value of the variable {@link #CALL}. */
    static String text(Value call) {
        return ((Value.Atom) items(call).get(0)).unquoted()
                + arguments(items(call).get(1), "(", ")");
    }

    private static String arguments(Value tuple, String start, String end) {
        return items(tuple).stream().map(Behaviour::argument).collect(joining(", ", start, end));
    }

    private static String argument(Value value) {
        if (value instanceof Value.Atom atom && atom.text().matches("-?\\d+|TRUE|FALSE")) {
            return atom.text().toLowerCase(Locale.ROOT);
        } else if (value instanceof Value.Atom atom && atom.text().matches("(?!Null$)\\w+|\"[^'\\\\]*\"")) {
            return "'" + atom.unquoted() + "'";
        } else if (value.toString().startsWith("<<")) {
            return arguments(value, "[", "]");
        }
        throw new IllegalArgumentException("The argument " + value
                + " is no number, Boolean, plain string, model value other than Null, or sequence of those");
    }

    private static List<Value> items(Value tuple) {
        return List.copyOf(((Value.Function) tuple).entries().values());
    }
}
