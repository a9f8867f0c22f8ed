package org.lemmata.checker.internal.tlc;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.lemmata.checker.internal.tla.Value;

/**
 * Writes states and steps for the lock-step engine, a line each. Values and states are numbered from 0 in the order of
 * their lines, and each is written once, which keeps a large graph small.
 *
 * <pre>
 * N names     the variables           V value     a value
 * S values    a state                 I state     it is initial
 * E from to   a step                  X state     all of its steps are in the file
 * </pre>
 */
public final class GraphWriter implements AutoCloseable {
    private final PrintWriter out;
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
        int previous = -1;
        for (Map<String, Value> variables : behaviour) {
            int state = state(new TreeMap<>(variables), Value::toString);
            if (previous < 0) {
                initial(state);
            } else {
                edge(previous, state);
            }
            previous = state;
        }
    }

    /** Returns a state's number. Two values are taken for one if they have equal keys. */
    <V> int state(SortedMap<String, V> variables, Function<V, Object> key) {
        if (states.isEmpty()) {
            out.println("N " + String.join(" ", variables.keySet()));
        }
        String numbers = variables.values().stream()
                .map(value -> String.valueOf(number(values, key.apply(value), () -> out.println("V " + value))))
                .collect(joining(" "));
        return number(states, numbers, () -> out.println("S " + numbers));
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

    private static <K> int number(Map<K, Integer> numbers, K key, Runnable ifNew) {
        Integer known = numbers.putIfAbsent(key, numbers.size());
        if (known != null) {
            return known;
        }
        ifNew.run();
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
