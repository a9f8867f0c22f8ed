package org.lemmata.checker.internal.engines.tlc;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lemmata.checker.internal.project.Simulation;

/**
 * What the compiled search is asked to do with the model in a folder.
 *
 * @param configured the names that the configuration gives a value or another definition
 * @param explained the operators whose counterexamples are wanted
 * @param graph the file for the states and steps, as {@link GraphWriter} has it
 */
record CompiledRequest(
        String module,
        int threads,
        boolean checksDeadlock,
        Set<String> configured,
        List<String> explained,
        Aim aim,
        Optional<Simulation> simulation,
        Optional<Path> graph) {
    static final String FILE = "request";

    enum Aim {
        /** To check all that the model asks, which must have no liveness. */
        CHECK,
        /** To test the view of a model that TLC has checked. */
        VIEW,
        /** To go on after a violation, until each invariant has one. */
        SEEK
    }

    /** A line for each component, with the one last that may have a line's end in it. */
    String text() {
        return String.join(
                "\n",
                module,
                String.valueOf(threads),
                String.valueOf(checksDeadlock),
                String.join(",", configured),
                String.join(",", explained),
                aim.name(),
                simulation
                        .map(sample -> sample.behaviours() + "," + sample.depth())
                        .orElse(""),
                graph.map(Path::toString).orElse(""));
    }

    static CompiledRequest in(Path folder) throws IOException {
        String[] lines = Files.readString(folder.resolve(FILE)).split("\n", 8);
        return new CompiledRequest(
                lines[0],
                Integer.parseInt(lines[1]),
                Boolean.parseBoolean(lines[2]),
                Set.copyOf(words(lines[3])),
                words(lines[4]),
                Aim.valueOf(lines[5]),
                Optional.of(words(lines[6]))
                        .filter(numbers -> !numbers.isEmpty())
                        .map(numbers ->
                                new Simulation(Integer.parseInt(numbers.get(0)), Integer.parseInt(numbers.get(1)))),
                Optional.of(lines[7]).filter(file -> !file.isEmpty()).map(Path::of));
    }

    private static List<String> words(String line) {
        return line.isEmpty() ? List.of() : List.of(line.split(",", -1));
    }
}
