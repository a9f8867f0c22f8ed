package org.lemmata.checker.internal.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.cache.Cache;
import org.lemmata.checker.internal.base.cache.Output;
import org.lemmata.checker.internal.base.input.InputException;
import org.lemmata.checker.internal.base.input.Sources;
import org.lemmata.checker.internal.base.process.Workspace;
import org.lemmata.checker.internal.base.tla.Toolbox;
import org.lemmata.checker.internal.engines.Engines;
import org.lemmata.checker.internal.engines.api.Engine;
import org.lemmata.checker.internal.engines.tlc.RemoteSearch;
import org.lemmata.checker.internal.engines.tlc.SearchMode;
import org.lemmata.checker.internal.ledger.Ledger;
import org.lemmata.checker.internal.output.Console;
import org.lemmata.checker.internal.plan.Settings;
import org.lemmata.checker.internal.project.Project;
import org.lemmata.checker.internal.results.saved.DiskResultCache;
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

    /** The project that was named, or else the one around a path, if any. */
    final Optional<Project> projectAround(Path path) {
        return Optional.ofNullable(main.project)
                .or(() -> Project.enclosing(path))
                .map(Project::at);
    }

    final Project project() {
        Project project = projectAround(Path.of("")).orElseGet(this::ownProject);
        return project.with(toolbox(Optional.of(project)));
    }

    private Project ownProject() {
        String home = System.getProperty("lemmata.home");
        if (home == null) {
            throw new InputException("There is no lemmata.yaml here or above; name a project with --project");
        }
        progress("There is no lemmata.yaml here or above, so this is about Lemmata's own project, in " + home);
        return Project.at(Path.of(home));
    }

    final Toolbox toolbox(Optional<Project> project) {
        return project.map(Project::toolbox).orElse(Toolbox.BUNDLED).with(main.tlcJar, main.modulePath);
    }

    /** For a command that runs checks, by default with this search. */
    final Session open(Workspace workspace, RunOptions options, RemoteSearch remote, SearchMode search) {
        Settings settings = options.limits.settings(this::progress);
        Project project = project();
        Cache cache = new Cache(new Output(project.root(), true, this::progress), !options.noCache);
        Ledger ledger =
                Ledger.load(project, sources, workspace, engines(remote, options.search.mode.orElse(search)), cache);
        cache.prune();
        return new Session(ledger, sources, workspace, settings, new DiskResultCache(ledger, sources, cache));
    }

    private List<Engine> engines(RemoteSearch remote, SearchMode search) {
        return Stream.concat(Engines.builtIn(remote, search).stream(), main.moreEngines.stream())
                .toList();
    }

    /** For a command that runs nothing, and writes nothing. */
    final Ledger ledger(Workspace workspace) {
        Project project = project();
        return Ledger.load(
                project, sources, workspace, engines(RemoteSearch.NONE, SearchMode.TLC), readOnlyCache(project));
    }

    final Cache readOnlyCache(Project project) {
        return new Cache(new Output(project.root(), false, this::progress), true);
    }

    /** How the user calls Lemmata. */
    static String program() {
        return System.getProperty("lemmata.command", "lemmata");
    }

    /** Those of these options that were given, with their values. */
    final List<String> given(String... names) {
        return Stream.of(names)
                .flatMap(name -> Stream.of(command, command.parent())
                        .flatMap(level -> Stream.ofNullable(level.findOption(name)))
                        .flatMap(option -> option.originalStringValues().stream())
                        .distinct()
                        .flatMap(value -> Stream.of(name, value)))
                .toList();
    }

    final Console console() {
        return new Console(out());
    }

    final PrintWriter out() {
        return command.commandLine().getOut();
    }

    /** Progress goes to standard error, and leaves standard output to the results. */
    final void progress(String news) {
        command.commandLine().getErr().println(news);
    }

    final double seconds() {
        return (System.nanoTime() - start) / 1e9;
    }
}
