package org.lemmata.benchmarks.exhaustion;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lemmata.checker.internal.base.process.ChildJvm;
import org.lemmata.checker.internal.base.process.Limits;
import org.lemmata.checker.internal.base.process.Workspace;
import org.lemmata.checker.internal.engines.api.Outcome;
import org.lemmata.checker.internal.engines.jvm.JavaChecks;
import org.lemmata.checker.internal.engines.jvm.JavaChecksMain;
import org.lemmata.checker.internal.engines.jvm.JavaResult;
import org.lemmata.checker.internal.engines.lincheck.LincheckEngine;

/**
 * How long a tool takes to exhaust a scenario.
 *
 * @param count of interleavings or executions in one search
 * @param cold the seconds from the launch of its JVM to the end of the first search
 * @param warm the seconds of the fastest of the later searches in that JVM
 */
public record Exhaustion(long count, double cold, double warm) {
    private static final Limits LIMITS = new Limits(Duration.ofHours(1), Optional.empty(), 2, false);

    /** Has our Lincheck engine confirm, untimed, that Lincheck leaves nothing out. Returns the number of interleavings. */
    public static long audit(Problem problem) {
        return inChild(LincheckEngine.class, problem, Problem.class.getName() + "#planOfThisJvm", Tool.LINCHECK)
                .runs();
    }

    public static Exhaustion measure(Tool tool, Problem problem, int repeats) {
        String order = tool + " " + repeats + " " + System.currentTimeMillis();
        return new ObjectMapper()
                .convertValue(inChild(Exhaustion.class, problem, order, tool).figures(), Exhaustion.class);
    }

    private static JavaResult inChild(Class<?> main, Problem problem, String argument, Tool tool) {
        try (Workspace workspace = new Workspace()) {
            JavaResult result = new JavaChecks(
                            main, workspace, ChildJvm.ownClasspath(), LIMITS, problem.properties(), news -> {})
                    .runOne(argument);
            if (result.outcome() != Outcome.PASS || !result.exhaustive()) {
                throw new IllegalStateException(tool + " did not exhaust " + problem.scenario() + ", after "
                        + result.runs() + " runs: " + result.detail());
            }
            return result;
        }
    }

    /** The child JVM. It is given a tool, the number of warm searches, and the time of its launch. */
    public static void main(String[] arguments) throws JsonProcessingException {
        JavaChecksMain.serve(arguments, text -> {
            String[] order = text.split(" ", -1);
            Exhaustion found = of(
                    Instant.ofEpochMilli(Long.parseLong(order[2])),
                    Tool.valueOf(order[0]).exhaust(Problem.ofThisJvm(), 1 + Integer.parseInt(order[1])));
            return new JavaResult(Outcome.PASS, true, "", found.count, 0, "", new ObjectMapper().valueToTree(found));
        });
    }

    static Exhaustion of(Instant launch, List<Tool.Search> searches) {
        List<Long> counts = searches.stream().map(Tool.Search::count).distinct().toList();
        if (counts.size() != 1) {
            throw new IllegalStateException("the searches differ in how much they tried: " + counts);
        }
        return new Exhaustion(
                counts.get(0),
                seconds(launch, searches.get(0).end()),
                IntStream.range(1, searches.size())
                        .mapToDouble(i -> seconds(
                                searches.get(i - 1).end(), searches.get(i).end()))
                        .min()
                        .orElseThrow());
    }

    private static double seconds(Instant from, Instant to) {
        return Duration.between(from, to).toNanos() / 1e9;
    }
}
