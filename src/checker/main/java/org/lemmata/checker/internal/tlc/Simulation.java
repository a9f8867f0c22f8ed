package org.lemmata.checker.internal.tlc;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.lemmata.checker.internal.input.Folders;
import org.lemmata.checker.internal.input.TextFile;
import org.lemmata.checker.internal.process.Limits;
import org.lemmata.checker.internal.process.Workspace;
import org.lemmata.checker.internal.tla.Config;
import org.lemmata.checker.internal.tla.Specification;
import org.lemmata.checker.internal.tla.Value;

/** Random behaviours from TLC's simulator, for a model whose graph is too large. The seed is fixed, so runs repeat. */
public record Simulation(int behaviours, int depth) {

    TlcResult write(Workspace workspace, Specification spec, Config config, Limits limits, Path graph) {
        Path folder = workspace.newFolder();
        // TLC splits this option at commas, which an absolute path might have.
        String files = "file=../" + folder.getFileName() + "/behaviour,num=" + behaviours;
        List<String> arguments =
                List.of("-simulate", files, "-depth", String.valueOf(depth), "-seed", "1", spec.name());
        TlcReading run = new TlcProcess(workspace, spec, Map.of(), arguments)
                .run(config, limits.withWorkers(1), message -> true);
        List<Path> written = Folders.files(folder, "");
        try (GraphWriter writer = new GraphWriter(graph)) {
            written.forEach(file -> writer.behaviour(states(TextFile.read(file))));
        }
        workspace.delete(folder);
        return run.simulationResult(
                written.size() == behaviours, behaviours + " simulated behaviours of up to " + depth + " states; ");
    }

    private static List<Map<String, Value>> states(String module) {
        return Stream.of(module.replaceFirst("(?m)^=====+$", "").split("(?m)^STATE_\\d+ == *$"))
                .skip(1)
                .map(Value::parseState)
                .toList();
    }
}
