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

    /** Before the first pass. */
    public static Ratio unmeasured(Comparison comparison) {
        return new Ratio(comparison, List.of());
    }

    /**
     * Adds one round to each. So one comparison's rounds are as far apart as they can be, and its error bar sees the machine's moods.
     * One whose round has no result is left out, and costs the others nothing.
     */
    public static List<Ratio> pass(List<Ratio> ratios, Function<Comparison, Optional<Round>> run) {
        return ratios.stream()
                .flatMap(ratio -> run.apply(ratio.comparison).map(ratio::with).stream())
                .toList();
    }

    private Ratio with(Round round) {
        return new Ratio(
                comparison, Stream.concat(rounds.stream(), Stream.of(round)).toList());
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
