package org.lemmata.checker.internal.cli;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.internal.input.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The {@code lemmata} command. */
@Command(
        name = "lemmata",
        description = "Runs the proofs of concurrent algorithms as checks.",
        subcommands = {
            CheckCommand.class,
            ClaimsCommand.class,
            ErrataCommand.class,
            ExplainCommand.class,
            MutateCommand.class,
            ReportCommand.class,
            TlcCommand.class,
            TranslateCommand.class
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

    private Main() {}

    public static void main(String[] arguments) {
        Charset charset = Charset.forName(System.getProperty("native.encoding", "UTF-8"));
        System.exit(run(
                new PrintWriter(System.out, false, charset), new PrintWriter(System.err, true, charset), arguments));
    }

    static int run(PrintWriter out, PrintWriter err, String... arguments) {
        try {
            return new CommandLine(new Main())
                    .registerConverter(OutputFile.class, OutputFile::of)
                    .setOut(out)
                    .setErr(err)
                    .setExpandAtFiles(false)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setExecutionExceptionHandler((thrown, command, parsed) -> exitCode(thrown, err))
                    .execute(arguments);
        } catch (Error e) {
            return exitCode(e, err);
        } finally {
            out.flush();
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
