package org.lemmata.checker.internal.tlc;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.lemmata.checker.internal.process.Limits;
import org.lemmata.checker.internal.process.Workspace;
import org.lemmata.checker.internal.tla.Config;
import org.lemmata.checker.internal.tla.Config.Section;
import org.lemmata.checker.internal.tla.Specification;

/** Random behaviours from TLC's simulator, for a model whose graph is too large. The seed is fixed, so runs repeat. */
public record Simulation(int behaviours, int depth) {

    TlcResult run(Workspace workspace, Specification spec, Config config, Limits limits, List<String> options) {
        List<String> arguments = new ArrayList<>(options);
        arguments.addAll(
                List.of("-simulate", "num=" + behaviours, "-depth", String.valueOf(depth), "-seed", "1", spec.name()));
        return new TlcProcess(workspace, spec, Map.of(), arguments)
                .run(config.without(Section.VIEW).without(Section.SYMMETRY), limits.withWorkers(1), message -> true)
                .simulationResult(this);
    }
}
