package org.lemmata.checker.internal.engines.lockstep;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lemmata.checker.internal.base.cache.Output;
import org.lemmata.checker.internal.base.process.Workspace;
import org.lemmata.checker.internal.base.tla.Config;
import org.lemmata.checker.internal.base.tla.Specification;
import org.lemmata.checker.internal.base.tla.Trace;
import org.lemmata.checker.internal.engines.api.JobContext;
import org.lemmata.checker.internal.engines.api.Outcome;
import org.lemmata.checker.internal.engines.jvm.JavaChecks;
import org.lemmata.checker.internal.engines.jvm.JavaResult;
import org.lemmata.checker.internal.engines.tlc.ModelFolder;
import org.lemmata.checker.internal.engines.tlc.Tlc;
import org.lemmata.checker.internal.engines.tlc.TlcClasses;
import org.lemmata.checker.internal.engines.tlc.explain.Explained;

/**
 * What the child JVM of a {@link LockStepRun} came back with.
 *
 * @param breaches for each operator that the Java was seen to make false after a mismatch, how it did
 */
record Driven(JavaResult result, Map<String, Trace> breaches) {

    /** @param operators those to evaluate after a mismatch */
    static Driven along(
            Path graph,
            LockStepCheck check,
            Config config,
            Specification spec,
            List<String> operators,
            JobContext context) {
        Workspace workspace = context.workspace();
        Path folder = workspace.newFolder();
        ModelFolder.fill(folder, spec, Tlc.exploring(config), workspace);
        workspace.write(
                folder.resolve(LockStepRun.REQUEST),
                Output.json(new LockStepRun.Request(graph.toString(), spec.name(), operators, check.follow())));
        JavaResult result = new JavaChecks(
                        LockStepEngine.class,
                        workspace,
                        context.build().classpath(),
                        context.limits(),
                        TlcClasses.JVM_OPTIONS,
                        news -> {})
                .runOne(check.subject() + "#" + folder);
        Driven driven = new Driven(
                result.outcome() == Outcome.INCONCLUSIVE ? failureIn(folder).orElse(result) : result,
                Explained.readIn(folder));
        workspace.delete(folder);
        return driven;
    }

    private static Optional<JavaResult> failureIn(Path folder) {
        try {
            return Optional.of(new ObjectMapper()
                    .readValue(folder.resolve(LockStepRun.FAILURE).toFile(), JavaResult.class));
        } catch (IOException none) {
            return Optional.empty();
        }
    }
}
