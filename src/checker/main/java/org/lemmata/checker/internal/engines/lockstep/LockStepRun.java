package org.lemmata.checker.internal.engines.lockstep;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.lemmata.checker.internal.base.cache.Output;
import org.lemmata.checker.internal.base.process.ChildJvm;
import org.lemmata.checker.internal.engines.api.Outcome;
import org.lemmata.checker.internal.engines.jvm.JavaResult;
import org.lemmata.checker.internal.engines.tlc.Graph;
import org.lemmata.checker.internal.engines.tlc.ModelFolder;

/** Runs a lock-step harness over a graph. The project's classes are first on the class path. */
final class LockStepRun {
    static final String REQUEST = "request.json";

    /** A failure is written here at once, since Java that is left to go on may never return. */
    static final String FAILURE = "failure.json";

    private static final int DOUBTS_SHOWN = 3;

    /**
     * What stands beside the model's files.
     *
     * @param operators those to evaluate on the Java's own states, if it leaves the specification
     */
    record Request(String graph, String module, List<String> operators, Optional<String> follow) {}

    private LockStepRun() {}

    static JavaResult run(Class<?> harness, Path folder) throws Exception {
        Request request = Output.JSON.readValue(folder.resolve(REQUEST).toFile(), Request.class);
        ModelFolder model = new ModelFolder(folder, request.module());
        Subject subject = Subject.of(harness, ChildJvm.ownClasspath().get(0));
        Graph graph = new Graph(Path.of(request.graph()));
        Calls calls = new Calls(graph, model::formulas);
        Attempt.Result best = Attempt.best(subject, graph, calls);
        JavaResult result = resultOf(best.run());
        if (result.outcome() == Outcome.FAIL && !request.operators().isEmpty()) {
            Files.writeString(folder.resolve(FAILURE), Output.json(result));
            FreeRuns.after(
                    best, subject, graph, calls, processes -> new Lemmas(model.formulas(), processes, request, folder));
        }
        return result;
    }

    private static JavaResult resultOf(LockStep run) {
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
