package org.lemmata.checker.internal.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.lemmata.checker.internal.input.InputException;
import org.lemmata.checker.internal.input.Sources;
import org.lemmata.checker.internal.ledger.Ledger;
import org.lemmata.checker.internal.ledger.Project;
import org.lemmata.checker.internal.process.Workspace;
import org.lemmata.checker.internal.report.Console;
import org.lemmata.checker.internal.saved.Store;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** What every command has: a project, the terminal, and a workspace that is cleared away when it ends. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
abstract class Subcommand implements Callable<Integer> {
    final Sources sources = new Sources();

    @ParentCommand
    Main main;

    @Spec
    CommandSpec command;

    private final long start = System.nanoTime();

    /** Returns the exit code. */
    abstract int run(Workspace workspace);

    @Override
    public final Integer call() {
        try (Workspace workspace = new Workspace()) {
            return run(workspace);
        }
    }

    final Optional<Path> namedProject() {
        return Optional.ofNullable(main.project);
    }

    final Project project() {
        return Project.at(namedProject()
                .or(() -> Project.enclosing(Path.of("")))
                .or(() ->
                        Optional.ofNullable(System.getProperty("lemmata.home")).map(Path::of))
                .orElseThrow(() ->
                        new InputException("There is no lemmata.yaml here or above; name a project with --project")));
    }

    final Console console() {
        return new Console(out());
    }

    final PrintWriter out() {
        return command.commandLine().getOut();
    }

    final Store store(Ledger ledger) {
        return new Store(ledger, sources, this::progress);
    }

    /** Progress goes to standard error, and leaves standard output to the results. */
    final void progress(String news) {
        command.commandLine().getErr().println(news);
    }

    final double seconds() {
        return (System.nanoTime() - start) / 1e9;
    }
}
