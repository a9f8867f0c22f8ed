package org.lemmata.checker.internal.cli;

import org.lemmata.checker.internal.base.process.Workspace;
import org.lemmata.checker.internal.output.ErrataSheet;
import picocli.CommandLine.Command;

@Command(name = "errata", description = "Print the ledger's errata as Markdown. Nothing is run.")
final class ErrataCommand extends Subcommand {
    @Override
    int run(Workspace workspace) {
        out().print(ErrataSheet.of(ledger(workspace)));
        return ExitCode.OK;
    }
}
