package org.lemmata.checker.internal.cli;

import java.nio.file.Path;
import java.util.List;
import org.lemmata.checker.internal.base.input.Location;
import org.lemmata.checker.internal.base.input.TextFile;
import org.lemmata.checker.internal.base.process.Workspace;
import org.lemmata.checker.internal.base.tla.PlusCal;
import org.lemmata.checker.internal.base.tla.Specification;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "translate", description = "Rewrite the PlusCal translations that are stale.")
final class TranslateCommand extends Subcommand {
    @Parameters(paramLabel = "SPEC.tla", description = "The modules. By default, all of the project's.")
    List<Path> modules = List.of();

    @Override
    int run(Workspace workspace) {
        for (Path module : modules.isEmpty() ? project().modules() : modules) {
            String text = sources.text(module);
            if (PlusCal.staleness(module, Specification.clean(module, text)).isPresent()) {
                TextFile.rewrite(module, PlusCal.retranslate(module, text));
                console().out().println("Translated " + Location.display(module));
            }
        }
        return ExitCode.OK;
    }
}
