package org.lemmata.checker.internal.engines.tlc;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.lemmata.checker.internal.base.tla.Value;

/** A specification's states and steps, as {@link GraphWriter} wrote them. Equal values, and parts of them, are one object. */
public final class Graph {
    private final Set<Integer> initial = new LinkedHashSet<>();
    private final List<Value> values = new ArrayList<>();
    private final List<Value[]> states = new ArrayList<>();
    private final List<int[]> successors = new ArrayList<>();
    private final Map<Integer, Value> accesses = new HashMap<>();
    private final BitSet expanded = new BitSet();
    private final Map<Value, Value> shared = new HashMap<>();
    private List<String> variables = List.of();
    private long edges;

    public Graph(Path file) throws IOException {
        try (BufferedReader lines = Files.newBufferedReader(file)) {
            for (String line = lines.readLine(); !"Z".equals(line); line = lines.readLine()) {
                if (line == null) {
                    throw new IOException("The state graph is cut short");
                }
                add(line.charAt(0), line.substring(2));
            }
        }
    }

    private void add(char kind, String text) {
        switch (kind) {
            case 'N' -> variables = List.of(text.split(" "));
            case 'V' -> values.add(share(Value.parse(text)));
            case 'F' -> values.add(function(numbers(text)));
            case 'S' -> {
                states.add(IntStream.of(numbers(text)).mapToObj(values::get).toArray(Value[]::new));
                successors.add(new int[0]);
            }
            case 'I' -> initial.add(Integer.valueOf(text));
            case 'X' -> expanded.set(Integer.parseInt(text));
            case 'A' -> accesses.put(numbers(text)[0], values.get(numbers(text)[1]));
            default -> addEdge(numbers(text));
        }
    }

    /** A step that changes nothing is no edge: it is a turn of a spin loop, or the stuttering at the end. */
    private void addEdge(int[] ends) {
        int[] known = successors.get(ends[0]);
        if (ends[0] != ends[1] && IntStream.of(known).noneMatch(state -> state == ends[1])) {
            int[] more = Arrays.copyOf(known, known.length + 1);
            more[known.length] = ends[1];
            successors.set(ends[0], more);
            edges++;
        }
    }

    private static int[] numbers(String text) {
        String[] words = text.isEmpty() ? new String[0] : text.split(" ", -1);
        int[] numbers = new int[words.length];
        Arrays.setAll(numbers, i -> Integer.parseInt(words[i]));
        return numbers;
    }

    private Value function(int[] pairs) {
        Map<Value, Value> entries = new LinkedHashMap<>();
        for (int i = 0; i < pairs.length; i += 2) {
            entries.put(values.get(pairs[i]), values.get(pairs[i + 1]));
        }
        return shared.computeIfAbsent(new Value.Function(entries), value -> value);
    }

    private Value share(Value value) {
        Value known = shared.get(value);
        if (known != null) {
            return known;
        }
        Value kept = value;
        if (value instanceof Value.Function function) {
            Map<Value, Value> entries = new LinkedHashMap<>();
            function.entries().forEach((key, entry) -> entries.put(share(key), share(entry)));
            kept = new Value.Function(entries);
        } else if (value instanceof Value.SetOf set) {
            set.members().forEach(this::share);
        }
        shared.put(kept, kept);
        return kept;
    }

    public Set<Integer> initial() {
        return initial;
    }

    public int size() {
        return states.size();
    }

    public long edges() {
        return edges;
    }

    /** TLC's distinct states. The others in the graph are the ends of steps that a view has merged with one of those. */
    public int expandedStates() {
        return expanded.cardinality();
    }

    /** Whether a process that has no step from this state is thereby known to be blocked. */
    public boolean isExpanded(int state) {
        return expanded.get(state);
    }

    public int[] successors(int state) {
        return successors.get(state);
    }

    public List<String> variables() {
        return variables;
    }

    public int variable(String name) {
        if (!variables.contains(name)) {
            throw new IllegalArgumentException("The specification has no variable " + name + ", only " + variables);
        }
        return variables.indexOf(name);
    }

    public Value value(int state, int variable) {
        return states.get(state)[variable];
    }

    /** The value of {@link GraphWriter#ACCESS}, if the specification defines that. */
    public Optional<Value> access(int state) {
        return Optional.ofNullable(accesses.get(state));
    }

    /** Whether this is some value of a variable, or a part of one. */
    public boolean has(Value part) {
        return shared.containsKey(part);
    }

    /** Each variable's value in a state, by its name. */
    public Map<String, Value> state(int state) {
        Map<String, Value> named = new LinkedHashMap<>();
        for (int i = 0; i < variables.size(); i++) {
            named.put(variables.get(i), value(state, i));
        }
        return named;
    }

    /** A state as a record of its variables. */
    public Value record(int state) {
        Map<Value, Value> fields = new LinkedHashMap<>();
        for (int i = 0; i < variables.size(); i++) {
            fields.put(new Value.Atom('"' + variables.get(i) + '"'), value(state, i));
        }
        return new Value.Function(fields);
    }
}
