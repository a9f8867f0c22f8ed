package org.lemmata.checker.internal.engines.tlc.explain;

import com.fasterxml.jackson.core.type.TypeReference;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.lemmata.checker.internal.base.cache.Output;
import org.lemmata.checker.internal.base.tla.Diagnosis;
import org.lemmata.checker.internal.base.tla.Trace;
import org.lemmata.checker.internal.base.tla.Value;
import tlc2.tool.TLCState;

/**
 * A counterexample with its diagnosis, as it passes from TLC's JVM to Lemmata's in a file, apart from the messages from
 * which the verdict is read.
 *
 * @param states each as TLC prints it
 */
public record Explained(List<String> actions, List<String> states, OptionalInt loop, Diagnosis diagnosis) {
    private static final String FILE = "explained.json";

    static Explained of(Behaviour behaviour, Diagnosis diagnosis) {
        behaviour.states().forEach(TLCState::deepNormalize);
        return new Explained(
                behaviour.actions(),
                behaviour.states().stream().map(TLCState::toString).toList(),
                behaviour.loop().stream().map(position -> position + 1).findAny(),
                diagnosis);
    }

    Explained with(Diagnosis other) {
        return new Explained(actions, states, loop, other);
    }

    /** The JVM may be stopped at any time, and the last whole file then stands. */
    public static void write(Path folder, Map<String, Explained> byOperator) throws IOException {
        Files.move(
                Files.writeString(folder.resolve(FILE + ".part"), Output.json(byOperator)),
                folder.resolve(FILE),
                StandardCopyOption.ATOMIC_MOVE);
    }

    /** The traces that a run has left in its folder, by the operator that each refutes. */
    public static Map<String, Trace> readIn(Path folder) {
        Map<String, Trace> traces = new HashMap<>();
        try {
            if (Files.exists(folder.resolve(FILE))) {
                Output.JSON
                        .readValue(folder.resolve(FILE).toFile(), new TypeReference<Map<String, Explained>>() {})
                        .forEach((operator, explained) -> traces.put(operator, explained.trace()));
            }
            return traces;
        } catch (IOException | IllegalArgumentException e) {
            // A state cannot be taken apart, as when it holds an infinite set. TLC's own trace stands.
            return Map.of();
        }
    }

    private Trace trace() {
        return new Trace(
                IntStream.range(0, states.size())
                        .mapToObj(i -> new Trace.State(actions.get(i), Value.parseState(states.get(i))))
                        .toList(),
                loop,
                diagnosis);
    }
}
