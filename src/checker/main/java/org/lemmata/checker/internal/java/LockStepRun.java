package org.lemmata.checker.internal.java;

import java.nio.file.Path;
import org.lemmata.checker.internal.lockstep.LockStep;
import org.lemmata.checker.internal.lockstep.LockStepFigures;
import org.lemmata.checker.internal.process.ChildJvm;
import org.lemmata.checker.internal.process.Outcome;

/** Runs a lock-step harness over a graph. The project's classes are first on the class path. */
final class LockStepRun {
    private LockStepRun() {}

    static JavaResult run(Class<?> harness, Path graph) throws Exception {
        LockStep run = LockStep.run(harness, ChildJvm.ownClasspath().get(0), graph);
        LockStepFigures figures = run.figures();
        if (run.mismatch().isPresent()) {
            return new JavaResult(
                    Outcome.FAIL, false, "", figures.steps(), 0, run.mismatch().get(), figures);
        }
        return figures.edges() > 0 && figures.covered() == figures.edges()
                ? new JavaResult(Outcome.PASS, true, "", figures.steps(), 0, "", figures)
                : JavaResult.inconclusive(
                        "it took " + figures.covered() + " of the graph's " + figures.edges() + " edges");
    }
}
