package org.lemmata.benchmarks.ratios;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A comparison, and how each of its rounds came out. */
public record Ratio(Comparison comparison, List<Round> rounds) {
    /** A target is met or missed only if there are several rounds and all say so. */
    enum Verdict {
        MET,
        UNCLEAR,
        MISSED,
        NO_TARGET
    }

    /**
     * One comparison's rounds are as far apart as they can be, so that its error bar sees the machine's moods. One that has a round
     * with no result is left out, and costs the others nothing.
     */
    public static List<Ratio> measure(
            List<Comparison> comparisons, int rounds, Function<Comparison, Optional<Round>> run) {
        List<List<Optional<Round>>> passes = Stream.generate(
                        () -> comparisons.stream().map(run).toList())
                .limit(rounds)
                .toList();
        return IntStream.range(0, comparisons.size())
                .mapToObj(i -> new Ratio(
                        comparisons.get(i),
                        passes.stream().flatMap(pass -> pass.get(i).stream()).toList()))
                .filter(ratio -> ratio.rounds.size() == rounds)
                .toList();
    }

    /** Under each title, in the order in which titles first appear. */
    static Map<String, List<Ratio>> byTitle(List<Ratio> ratios) {
        return ratios.stream().collect(groupingBy(ratio -> ratio.comparison.title(), LinkedHashMap::new, toList()));
    }

    /** The geometric one. */
    double mean(ToDoubleFunction<Round> figure) {
        return Math.exp(
                rounds.stream().mapToDouble(figure).map(Math::log).average().orElseThrow());
    }

    /** The least and the greatest are the error bar. */
    DoubleSummaryStatistics range() {
        return rounds.stream().mapToDouble(Round::ratio).summaryStatistics();
    }

    Verdict verdict() {
        if (comparison.target().isEmpty()) {
            return Verdict.NO_TARGET;
        }
        double target = comparison.target().getAsDouble();
        if (rounds.size() < 2 || (range().getMin() < target && target <= range().getMax())) {
            return Verdict.UNCLEAR;
        }
        return range().getMax() < target ? Verdict.MISSED : Verdict.MET;
    }
}
