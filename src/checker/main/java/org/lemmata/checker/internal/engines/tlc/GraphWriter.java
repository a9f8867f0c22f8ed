package org.lemmata.checker.internal.engines.tlc;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.lemmata.checker.internal.base.tla.Value;

/**
 * Writes states and steps for the lock-step engine, a line each. Values and states are numbered from 0 in the order of
 * their lines, and each is written once, which keeps a large graph small.
 *
 * <pre>
 * N names     the variables           V value     a value
 * F pairs     a function
 * S values    a state                 I state     it is initial
 * E from to   a step                  X state     all of its steps are in the file
 * A state value    the value of {@link #ACCESS} in a state
 * </pre>
 */
public final class GraphWriter implements AutoCloseable {
    /** The operator, if a specification has it, that says which access each process is about to make. */
    public static final String ACCESS = "LockStepAccess";

    private final PrintWriter out;
    private final BitSet withAccess = new BitSet();
    private final Map<Object, Integer> values = new HashMap<>();
    private final Map<String, Integer> states = new HashMap<>();

    public GraphWriter(Path file) {
        try {
            out = new PrintWriter(file.toFile(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Adds one behaviour, which says nothing of what else its states could do. */
    public void behaviour(List<Map<String, Value>> behaviour) {
        path(behaviour.stream().map(this::parsedState).toList());
    }

    private int parsedState(Map<String, Value> variables) {
        SortedMap<String, Integer> numbers = new TreeMap<>();
        variables.forEach((name, value) -> numbers.put(name, value(value.toString(), () -> "V " + value)));
        return state(numbers);
    }

    void path(List<Integer> visited) {
        initial(visited.get(0));
        for (int i = 1; i < visited.size(); i++) {
            edge(visited.get(i - 1), visited.get(i));
        }
    }

    /** Returns a value's number. Two values are taken for one if they have equal keys. */
    int value(Object key, Supplier<String> line) {
        return number(values, key, line);
    }

    /** Returns the number of the state whose variables have these values. */
    int state(SortedMap<String, Integer> variables) {
        if (states.isEmpty()) {
            out.println("N " + String.join(" ", variables.keySet()));
        }
        String numbers = variables.values().stream().map(String::valueOf).collect(joining(" "));
        return number(states, numbers, () -> "S " + numbers);
    }

    /** Asks for the value's number only once for each state. */
    void access(int state, IntSupplier value) {
        if (!withAccess.get(state)) {
            withAccess.set(state);
            out.println("A " + state + " " + value.getAsInt());
        }
    }

    void initial(int state) {
        out.println("I " + state);
    }

    void expanded(int state) {
        out.println("X " + state);
    }

    void edge(int from, int to) {
        out.println("E " + from + " " + to);
    }

    /** Making a value's line can number its parts, which so come first. */
    private <K> int number(Map<K, Integer> numbers, K key, Supplier<String> line) {
        Integer known = numbers.get(key);
        if (known != null) {
            return known;
        }
        out.println(line.get());
        numbers.put(key, numbers.size());
        return numbers.size() - 1;
    }

    /** Ends the file with a line that shows it to be whole. */
    @Override
    public void close() {
        if (!out.checkError()) {
            out.println("Z");
        }
        out.close();
    }
}
