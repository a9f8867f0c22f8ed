package org.lemmata.checker.internal.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.internal.base.input.InputException;
import org.lemmata.checker.internal.engines.api.Engine;
import org.lemmata.checker.internal.engines.distributed.Address;
import org.lemmata.checker.internal.output.TerminalWriter;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;

/** The {@code lemmata} command. */
@Command(
        name = "lemmata",
        description = "Runs the proofs of concurrent algorithms as checks.",
        subcommands = {
            CheckCommand.class,
            ClaimsCommand.class,
            ErrataCommand.class,
            ExplainCommand.class,
            ExploreCommand.class,
            ExportCommand.class,
            InitCommand.class,
            MutateCommand.class,
            ReportCommand.class,
            TlcCommand.class,
            TranslateCommand.class,
            WorkerCommand.class
        },
        exitCodeListHeading = "Exit codes:%n",
        exitCodeList = {
            "0:nothing is broken",
            "1:something is broken, or a mutant survived",
            "2:bad usage or input",
            "3:inconclusive"
        })
public final class Main {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = "--project",
            paramLabel = "DIR",
            scope = ScopeType.INHERIT,
            description = "The project. By default, the one around the working directory, or else Lemmata's own.")
    @Nullable
    Path project;

    @Option(
            names = "--tlc-jar",
            paramLabel = "FILE",
            scope = ScopeType.INHERIT,
            description = "Your own TLC, such as a tla2tools.jar.")
    Optional<Path> tlcJar = Optional.empty();

    @Option(
            names = "--module-path",
            paramLabel = "PATH",
            split = "${sys:path.separator}",
            scope = ScopeType.INHERIT,
            description = "More folders and jars of TLA+ modules.")
    List<Path> modulePath = new ArrayList<>();

    /** Engines beside those that come with Lemmata. */
    final List<Engine> moreEngines;

    private Main(List<Engine> moreEngines) {
        this.moreEngines = moreEngines;
    }

    public static void main(String[] arguments) {
        Charset charset = Charset.forName(System.getProperty("native.encoding", "UTF-8"));
        System.exit(run(
                new PrintWriter(System.out, false, charset), new PrintWriter(System.err, false, charset), arguments));
    }

    static int run(Writer standardOutput, Writer standardError, String... arguments) {
        return run(List.of(), standardOutput, standardError, arguments);
    }

    static int run(List<Engine> moreEngines, Writer standardOutput, Writer standardError, String... arguments) {
        PrintWriter out = new PrintWriter(new TerminalWriter(standardOutput));
        PrintWriter err = new PrintWriter(new TerminalWriter(standardError), true);
        try {
            return commandLine(moreEngines)
                    .setOut(out)
                    .setErr(err)
                    .setColorScheme(Help.defaultColorScheme(Help.Ansi.OFF))
                    .setExecutionExceptionHandler((thrown, command, parsed) -> exitCode(thrown, err))
                    .execute(arguments);
        } catch (Error e) {
            return exitCode(e, err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    static CommandLine commandLine(List<Engine> moreEngines) {
        return new CommandLine(new Main(moreEngines))
                .registerConverter(OutputFile.class, OutputFile::of)
                .registerConverter(Shard.class, Shard::parse)
                .registerConverter(Address.class, Main::address)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true);
    }

    private static Address address(String text) {
        try {
            return Address.parse(text);
        } catch (InputException e) {
            throw new TypeConversionException(e.getMessage());
        }
    }

    /** A crash of ours says nothing of the algorithm, so it must not look like exit code 1. */
    private static int exitCode(Throwable thrown, PrintWriter err) {
        if (thrown instanceof InputException) {
            err.println("error: " + thrown.getMessage());
            return ExitCode.BAD_INPUT;
        }
        if (!(thrown instanceof CancellationException)) {
            err.println("Lemmata itself failed, so there is no result:");
            thrown.printStackTrace(err);
        }
        return ExitCode.INCONCLUSIVE;
    }
}
