package org.lemmata.benchmarks.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.lemmata.benchmarks.ratios.Chart;
import org.lemmata.benchmarks.ratios.Comparison;
import org.lemmata.benchmarks.ratios.Preset;
import org.lemmata.benchmarks.ratios.Ratio;
import org.lemmata.benchmarks.ratios.Round;
import org.lemmata.benchmarks.ratios.Table;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;

/** Measures ratios. A missed target is a finding and no failure, so the exit code is 0 all the same. */
@Command(
        name = "benchmark",
        description = "Measure the structures beside their peers, print the ratios, and draw them.",
        subcommands = {MemoryCommand.class, SearchCommand.class, ExploreCommand.class})
@SuppressWarnings({"NullAway.Init", "FieldCanBeFinal"}) // picocli sets the fields.
public final class Main implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = "--preset",
            paramLabel = "NAME",
            description = "short (the default, 10 minutes) or full (over an hour).")
    private Preset preset = Preset.SHORT;

    @Option(names = "--rounds", paramLabel = "N", description = "How often to measure each. By default, 3.")
    private int rounds = 3;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "For ratios.txt and ratios.svg. By default, target/benchmarks.")
    private Path out = Path.of("target", "benchmarks");

    @Option(names = "--jvm", paramLabel = "OPTION", description = "For the JVMs that measure, such as --jvm=-Xmn256m.")
    private List<String> jvm = new ArrayList<>();

    @Option(names = "--list", description = "List the comparisons, and run none.")
    private boolean list;

    @Parameters(paramLabel = "TEXT", description = "Just the comparisons whose line in the list has each of these.")
    private List<String> wanted = List.of();

    public static void main(String[] arguments) {
        System.exit(commandLine().execute(arguments));
    }

    static CommandLine commandLine() {
        return new CommandLine(new Main())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((e, arguments) -> fail(e.getCommandLine(), e.getMessage(), 2))
                .setExecutionExceptionHandler((e, command, parsed) -> fail(command, e.toString(), 3));
    }

    private static int fail(CommandLine command, @Nullable String cause, int code) {
        command.getErr().println("error: " + cause);
        return code;
    }

    @Override
    public Integer call() throws IOException {
        PrintWriter console = spec.commandLine().getOut();
        List<Comparison> chosen = chosen();
        if (list) {
            chosen.forEach(comparison -> console.println(line(comparison)));
            return 0;
        }
        prepareFolder();
        int total = rounds * chosen.size();
        AtomicInteger done = new AtomicInteger();
        List<Ratio> ratios = chosen.stream().map(Ratio::unmeasured).toList();
        for (int pass = 0; pass < rounds; pass++) {
            ratios = Ratio.pass(
                    ratios,
                    comparison ->
                            round(comparison, "[" + done.incrementAndGet() + "/" + total + "] " + line(comparison)));
            if (ratios.isEmpty()) {
                return fail(spec.commandLine(), "nothing could be measured", 3);
            }
            // After each pass, so that a run that is cut off keeps those that it finished.
            Files.writeString(out.resolve("ratios.txt"), table(ratios));
            Files.writeString(out.resolve("ratios.svg"), Chart.of(ratios));
        }
        console.print(table(ratios));
        console.println("The chart is " + out.resolve("ratios.svg"));
        int failed = chosen.size() - ratios.size();
        return failed == 0
                ? 0
                : fail(
                        spec.commandLine(),
                        failed + " of " + chosen.size() + " comparisons failed, and are left out",
                        3);
    }

    private Optional<Round> round(Comparison comparison, String heading) {
        PrintWriter progress = spec.commandLine().getErr();
        try {
            Round round = Round.of(comparison, jvm);
            progress.printf(Locale.ROOT, "%s: %.2fx%n", heading, round.ratio());
            return Optional.of(round);
        } catch (IllegalStateException e) {
            progress.println(heading + " failed: " + e.getMessage());
            return Optional.empty();
        }
    }

    private List<Comparison> chosen() {
        if (rounds < 1) {
            throw new ParameterException(spec.commandLine(), "--rounds must be at least 1, not " + rounds);
        }
        List<Comparison> chosen = preset.comparisons().stream()
                .filter(comparison -> wanted.stream().map(Main::lower).allMatch(lower(line(comparison))::contains))
                .toList();
        if (chosen.isEmpty()) {
            throw new ParameterException(
                    spec.commandLine(), "no comparison of this preset matches " + wanted + "; --list shows them");
        }
        return chosen;
    }

    /** Before the measuring, so that none of that is lost. */
    private void prepareFolder() {
        try {
            Files.delete(Files.createTempFile(Files.createDirectories(out), "ratios", ".tmp"));
        } catch (IOException e) {
            throw new ParameterException(spec.commandLine(), "cannot write in the folder " + out + ": " + e, e);
        }
    }

    private String table(List<Ratio> ratios) {
        return String.format(
                Locale.ROOT,
                "%d cores, %s, Java %s%s. Rounds: %d. Scores are operations in a microsecond.%n%n%s",
                Runtime.getRuntime().availableProcessors(),
                System.getProperty("os.arch"),
                System.getProperty("java.version"),
                jvm.isEmpty() ? "" : " with " + String.join(" ", jvm),
                ratios.get(0).rounds().size(),
                Table.of(ratios));
    }

    private static String line(Comparison comparison) {
        return comparison.title() + ": " + comparison.conditions();
    }

    private static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }
}
