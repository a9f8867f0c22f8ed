package org.lemmata.checker.internal.engines.lockstep;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.lemmata.checker.internal.engines.tlc.Graph;

/**
 * One lock-step run, in a JVM of its own.
 *
 * @param mismatch the first, with the path to it
 * @param doubts what could hide a mismatch
 */
public record LockStep(LockStepFigures figures, Optional<String> mismatch, List<String> doubts) {

    /**
     * Drives a harness that asks for no action over a graph.
     *
     * @param classes the project's compiled classes, with their sources beside them
     */
    public static LockStep run(Class<?> harnessType, Path classes, Path graphFile) throws Exception {
        Graph graph = new Graph(graphFile);
        Calls calls = new Calls(graph, () -> {
            throw new IllegalArgumentException("A graph alone does not tell the actions");
        });
        return Attempt.best(Subject.of(harnessType, classes), graph, calls).run();
    }
}
