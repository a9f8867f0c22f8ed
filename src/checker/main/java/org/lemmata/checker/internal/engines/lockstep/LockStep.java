package org.lemmata.checker.internal.engines.lockstep;

import static java.util.Objects.requireNonNull;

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
     * Drives a harness over a graph, at each {@link Grain} until one fits. If none does, the one that got furthest says why.
     *
     * @param classes the project's compiled classes, with their sources beside them
     */
    public static LockStep run(Class<?> harnessType, Path classes, Path graphFile) throws Exception {
        Subject subject = Subject.of(harnessType, classes);
        Graph graph = new Graph(graphFile);
        Attempt.Result best = null;
        for (Grain grain = new Grain(); grain != null; grain = grain.next().orElse(null)) {
            Attempt.Result result = new Attempt(subject, graph, grain).run();
            if (result.isFinal()) {
                return result.run();
            }
            if (best == null || result.progress() > best.progress()) {
                best = result;
            }
        }
        return requireNonNull(best).run();
    }
}
