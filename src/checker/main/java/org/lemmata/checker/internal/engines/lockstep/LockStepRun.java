package org.lemmata.checker.internal.engines.lockstep;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Path;
import java.util.List;
import org.lemmata.checker.internal.base.process.ChildJvm;
import org.lemmata.checker.internal.engines.api.Outcome;
import org.lemmata.checker.internal.engines.jvm.JavaResult;

/** Runs a lock-step harness over a graph. The project's classes are first on the class path. */
final class LockStepRun {
    private static final int DOUBTS_SHOWN = 3;

    private LockStepRun() {}

    static JavaResult run(Class<?> harness, Path graph) throws Exception {
        LockStep run = LockStep.run(harness, ChildJvm.ownClasspath().get(0), graph);
        LockStepFigures figures = run.figures();
        JsonNode json = new ObjectMapper().valueToTree(figures);
        List<String> doubts = run.doubts();
        String cause = String.join("; ", doubts.subList(0, Math.min(doubts.size(), DOUBTS_SHOWN)))
                + (doubts.size() > DOUBTS_SHOWN ? "; and " + (doubts.size() - DOUBTS_SHOWN) + " more" : "");
        if (run.mismatch().isPresent()) {
            String detail = run.mismatch().get() + (doubts.isEmpty() ? "" : "\nThis may be why: " + cause);
            return new JavaResult(Outcome.FAIL, false, "", figures.steps(), 0, detail, json);
        }
        if (figures.edges() == 0 || figures.covered() != figures.edges()) {
            return JavaResult.inconclusive(
                    "it took " + figures.covered() + " of the graph's " + figures.edges() + " edges");
        }
        JavaResult pass = new JavaResult(Outcome.PASS, true, "", figures.steps(), 0, "", json);
        return doubts.isEmpty() ? pass : pass.sampled(cause);
    }
}
