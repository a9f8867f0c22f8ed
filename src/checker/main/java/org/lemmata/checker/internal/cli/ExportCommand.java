package org.lemmata.checker.internal.cli;

import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.lemmata.checker.internal.base.input.InputException;
import org.lemmata.checker.internal.base.input.Location;
import org.lemmata.checker.internal.base.process.Workspace;
import org.lemmata.checker.internal.base.tla.Specification;
import org.lemmata.checker.internal.base.watch.RealPaths;
import org.lemmata.checker.internal.ledger.Ledger;
import org.lemmata.checker.internal.project.Model;
import org.lemmata.checker.internal.project.Project;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "export", description = "Write a model's modules and configuration into one folder, for bare TLC.")
final class ExportCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "MODEL", description = "Such as gme/Safety3x1.")
    String id = "";

    @Parameters(index = "1", paramLabel = "DIR", description = "Where. No file that is there already is changed.")
    Path folder = Path.of("");

    @Override
    int run(Workspace workspace) {
        Ledger ledger = ledger(workspace);
        Model model = ledger.model(id);
        if (isSearched(ledger.project())) {
            throw new InputException("The project looks for modules in " + Location.display(folder)
                    + ", where the copies would hide the originals; choose another folder");
        }
        Specification spec = ledger.specifications().of(model);
        spec.requireTranslated();
        Map<Path, String> files = new TreeMap<>();
        spec.modules().forEach((name, source) -> files.put(folder.resolve(name + ".tla"), source.text()));
        files.put(folder.resolve(spec.name() + ".cfg"), model.config().render());
        files.keySet().forEach(OutputFile::requireNew);
        files.forEach((file, text) -> {
            new OutputFile(file.toAbsolutePath()).write(text);
            out().println("Wrote " + Location.display(file));
        });
        out().println("\nIn that folder: java -cp tla2tools.jar tlc2.TLC "
                + model.simulation()
                        .map(sample -> String.join(" ", sample.arguments()) + " ")
                        .orElse("")
                + spec.name());
        return ExitCode.OK;
    }

    private boolean isSearched(Project project) {
        Path real = RealPaths.of(folder.toAbsolutePath().normalize());
        Path root = RealPaths.of(project.root());
        return project.owns(project.root().resolve(root.relativize(real)))
                || project.toolbox().folders().stream().map(RealPaths::of).anyMatch(real::equals);
    }
}
