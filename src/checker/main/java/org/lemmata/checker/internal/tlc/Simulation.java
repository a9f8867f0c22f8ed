package org.lemmata.checker.internal.tlc;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.lemmata.checker.internal.process.Limits;
import org.lemmata.checker.internal.process.Workspace;
import org.lemmata.checker.internal.tla.Config;
import org.lemmata.checker.internal.tla.Specification;

/** Random behaviours from TLC's simulator, for a model whose graph is too large. The seed is fixed, so runs repeat. */
public record Simulation(int behaviours, int depth) {

    TlcResult write(Workspace workspace, Specification spec, Config config, Limits limits, Path graph) {
        List<String> arguments = List.of(
                TlcMain.GRAPH,
                graph.toString(),
                "-simulate",
                "num=" + behaviours,
                "-depth",
                String.valueOf(depth),
                "-seed",
                "1",
                spec.name());
        TlcReading run = new TlcProcess(workspace, spec, Map.of(), arguments)
                .run(config, limits.withWorkers(1), message -> true);
        return run.simulationResult(
                GraphWriter.starts(graph) == behaviours,
                behaviours + " simulated behaviours of up to " + depth + " states; ");
    }
}
