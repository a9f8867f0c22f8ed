package org.lemmata.checker.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.lemmata.checker.internal.ledger.Ledger;
import org.lemmata.checker.internal.plan.Selection;
import org.lemmata.checker.manual.Command;
import org.lemmata.checker.manual.Page;
import picocli.CommandLine;
import picocli.CommandLine.ParseResult;

/** Takes a command as far as it goes without running: it is parsed, and what it names is looked up in our own project. */
record DryRun(Ledger ledger) {

    /** The manual writes {@code ./lemmata} for this repository, and {@code lemmata} for a project of the reader's. */
    void of(Command command) {
        CommandLine line = Main.commandLine(List.of());
        if (command.isSketch()) {
            command.requireNamesOf(line);
            return;
        }
        ParseResult parsed = line.parseArgs(command.arguments().toArray(String[]::new));
        if (command.program().equals("./lemmata") && parsed.hasSubcommand()) {
            resolve(parsed.subcommand().commandSpec().userObject());
        }
    }

    private void resolve(Object command) {
        if (command instanceof CheckCommand check) {
            Selection selection = Selection.of(ledger.selectClaims(check.names), check.tier);
            assertThat(check.only.map(selection::only).orElse(selection).claims())
                    .isNotEmpty();
        } else if (command instanceof ClaimsCommand claims) {
            ledger.selectClaims(claims.names);
        } else if (command instanceof ReportCommand report) {
            ledger.selectClaims(report.names);
        } else if (command instanceof MutateCommand mutate) {
            ledger.selectMutants(mutate.names);
        } else if (command instanceof ExplainCommand explain) {
            ledger.requireKnown(explain.id);
        } else if (command instanceof ExportCommand export) {
            ledger.model(export.id);
        } else if (command instanceof TlcCommand tlc) {
            Path beside = Path.of(tlc.module.toString().replaceFirst("\\.tla$", ".cfg"));
            Stream.of(tlc.module, tlc.configFile.orElse(beside)).forEach(DryRun::requireFile);
        } else if (command instanceof TranslateCommand translate) {
            translate.modules.forEach(DryRun::requireFile);
        } else {
            // These name nothing that is there already. A new command needs a branch above.
            assertThat(command).isInstanceOfAny(InitCommand.class, ErrataCommand.class, WorkerCommand.class);
        }
    }

    private static void requireFile(Path file) {
        assertThat(Page.ROOT.resolve(file)).isRegularFile();
    }
}
