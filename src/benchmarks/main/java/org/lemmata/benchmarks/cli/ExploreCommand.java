package org.lemmata.benchmarks.cli;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.lemmata.benchmarks.exhaustion.Exhaustion;
import org.lemmata.benchmarks.exhaustion.Problem;
import org.lemmata.benchmarks.exhaustion.Tool;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Each tool has a new JVM for each scenario, with the same options, and exhausts it there several times. */
@Command(name = "explore", description = "Measure explore beside Lincheck, as each exhausts the same scenarios.")
@SuppressWarnings({"NullAway.Init", "FieldCanBeFinal"}) // picocli sets the fields.
final class ExploreCommand implements Callable<Integer> {
    private static final int TARGET = 20;

    @Spec
    private CommandSpec spec;

    @Option(names = "--repeats", paramLabel = "N", description = "Warm searches, after the cold one. By default, 5.")
    private int repeats = 5;

    @Parameters(
            paramLabel = "CLASS SCENARIO",
            description = "Pairs of a class and a scenario, in place of the usual ones.")
    private List<String> words = List.of();

    @Override
    public Integer call() {
        if (repeats < 1) {
            throw new ParameterException(spec.commandLine(), "--repeats must be at least 1, not " + repeats);
        } else if (words.size() % 2 != 0) {
            throw new ParameterException(spec.commandLine(), "give a scenario after each class");
        }
        print(
                "%d cores, Java %s. Under sequential consistency. The target is %dx.",
                Runtime.getRuntime().availableProcessors(), System.getProperty("java.version"), TARGET);
        (words.isEmpty() ? Problem.USUAL : Problem.inPairs(words)).forEach(this::compare);
        return 0;
    }

    private void compare(Problem problem) {
        print("%n%s: %s", problem.className(), problem.scenario());
        long interleavings = Exhaustion.audit(problem);
        Exhaustion theirs = Exhaustion.measure(Tool.LINCHECK, problem, repeats);
        if (theirs.count() != interleavings) {
            throw new IllegalStateException("Lincheck tried " + interleavings + " interleavings when audited, and "
                    + theirs.count() + " when timed");
        }
        Exhaustion ours = Exhaustion.measure(Tool.EXPLORE, problem, repeats);
        print("%-10s%24s%10s%10s", "", "Tried", "Cold, s", "Warm, s");
        print(
                "%-10s%,10d %-13s%10.2f%10.3f",
                "Lincheck", theirs.count(), "interleavings", theirs.cold(), theirs.warm());
        print("%-10s%,10d %-13s%10.2f%10.3f", "explore", ours.count(), "executions", ours.cold(), ours.warm());
        print("%-34s%9.1fx%9.1fx", "Ratio", theirs.cold() / ours.cold(), theirs.warm() / ours.warm());
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private void print(String format, Object... values) {
        spec.commandLine().getOut().println(String.format(Locale.ROOT, format, values));
    }
}
