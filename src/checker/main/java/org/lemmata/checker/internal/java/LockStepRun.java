package org.lemmata.checker.internal.java;

import java.nio.file.Path;
import java.util.List;
import org.lemmata.checker.internal.lockstep.LockStep;
import org.lemmata.checker.internal.lockstep.LockStepFigures;
import org.lemmata.checker.internal.process.ChildJvm;
import org.lemmata.checker.internal.process.Outcome;

/** Runs a lock-step harness over a graph. The project's classes are first on the class path. */
final class LockStepRun {
    private static final int DOUBTS_SHOWN = 3;

    private LockStepRun() {}

    static JavaResult run(Class<?> harness, Path graph) throws Exception {
        LockStep run = LockStep.run(harness, ChildJvm.ownClasspath().get(0), graph);
        LockStepFigures figures = run.figures();
        List<String> doubts = run.doubts();
        String cause = String.join("; ", doubts.subList(0, Math.min(doubts.size(), DOUBTS_SHOWN)))
                + (doubts.size() > DOUBTS_SHOWN ? "; and " + (doubts.size() - DOUBTS_SHOWN) + " more" : "");
        if (run.mismatch().isPresent()) {
            String detail = run.mismatch().get() + (doubts.isEmpty() ? "" : "\nThis may be why: " + cause);
            return new JavaResult(Outcome.FAIL, false, "", figures.steps(), 0, detail, figures);
        }
        if (figures.edges() == 0 || figures.covered() != figures.edges()) {
            return JavaResult.inconclusive(
                    "it took " + figures.covered() + " of the graph's " + figures.edges() + " edges");
        }
        JavaResult pass = new JavaResult(Outcome.PASS, true, "", figures.steps(), 0, "", figures);
        return doubts.isEmpty() ? pass : pass.sampled(cause);
    }
}
