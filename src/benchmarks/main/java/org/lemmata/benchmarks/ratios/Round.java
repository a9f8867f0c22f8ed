package org.lemmata.benchmarks.ratios;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** One measurement of both sides of a comparison, in a new JVM. Scores are operations in a microsecond. */
public record Round(double ours, double peer) {

    /** Both are even, so that the first measured turn is ours and each side has as many. */
    private static final int WARM_UP_TURNS = 36;

    private static final int TURNS = 24;

    /** The young generation is small, so that even a short round pays for its garbage. */
    private static final List<String> JVM = List.of("-Xms512m", "-Xmx512m", "-Xmn16m", "-XX:+AlwaysPreTouch");

    /** The JVM's options come after ours, and so override them. */
    public static Round of(Comparison comparison, List<String> jvm) {

        TimeValue turn = TimeValue.milliseconds(comparison.workload().turnMillis());
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(Pattern.quote(comparison.workload().benchmark().getName() + "."))
                .param("ours", comparison.ours().name())
                .param("peer", comparison.peer().name())
                .threads(comparison.threads())
                .forks(1)
                .jvmArgs(Stream.concat(JVM.stream(), jvm.stream()).toArray(String[]::new))
                .warmupIterations(WARM_UP_TURNS)
                .warmupTime(turn)
                .measurementIterations(TURNS)
                .measurementTime(turn)
                .timeUnit(TimeUnit.MICROSECONDS)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        comparison.workload().parameters().forEach(options::param);
        if (comparison.ours().equals(comparison.peer())) {
            options.param("peerThreads", "" + Comparison.UNCROWDED);
        }
        try {
            return ofTurns(new Runner(options.build())
                    .runSingle().getBenchmarkResults().stream()
                            .flatMap(fork -> fork.getIterationResults().stream())
                            .map(Round::score)
                            .toList());
        } catch (RunnerException e) {
            throw new IllegalStateException(causeOf(e).toString(), e);
        }
    }

    /** JMH wraps what a benchmark throws, and then suppresses it. */
    private static Throwable causeOf(Throwable thrown) {
        Throwable inner = thrown.getSuppressed().length > 0 ? thrown.getSuppressed()[0] : thrown.getCause();
        return inner == null ? thrown : causeOf(inner);
    }

    private static double score(IterationResult turn) {
        Result<?> items = turn.getSecondaryResults().get("items");
        return items != null ? items.getScore() : turn.getPrimaryResult().getScore();
    }

    static Round ofTurns(List<Double> scores) {
        return new Round(everyOther(scores, 0), everyOther(scores, 1));
    }

    private static double everyOther(List<Double> scores, int first) {
        return IntStream.iterate(first, turn -> turn < scores.size(), turn -> turn + 2)
                .mapToDouble(scores::get)
                .average()
                .orElseThrow();
    }

    public double ratio() {
        return ours / peer;
    }
}
