package org.lemmata.checker.internal.results;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.lemmata.checker.internal.engines.api.Check;
import org.lemmata.checker.internal.engines.api.CheckResult;
import org.lemmata.checker.internal.engines.api.Outcome;
import org.lemmata.checker.internal.engines.api.Side;

/** What this run's results say of a claim. */
public enum Verdict {
    HOLDS,
    SAMPLED,
    OPEN,
    BROKEN,
    INCONCLUSIVE;

    /** Each outweighs those before it. */
    private static final List<Verdict> BY_WEIGHT = List.of(OPEN, SAMPLED, HOLDS, INCONCLUSIVE, BROKEN);

    /** From the results of one claim. */
    public static Verdict of(List<CheckResult> results) {
        return weightiest(Stream.of(Side.values()).map(side -> of(side, results)));
    }

    /** The same, for the specification or the Java alone. */
    public static Verdict of(Side side, List<CheckResult> results) {
        return weightiest(results.stream()
                .filter(result -> result.side() == side)
                .map(result ->
                        result.outcome() == Outcome.PASS && result.check().isCarrier()
                                ? carried(result, results)
                                : alone(result)));
    }

    private static Verdict weightiest(Stream<Verdict> verdicts) {
        return verdicts.max(Comparator.comparing(BY_WEIGHT::indexOf)).orElse(OPEN);
    }

    private static Verdict alone(CheckResult result) {
        return switch (result.outcome()) {
            case PASS -> result.exhaustive() ? HOLDS : SAMPLED;
            case FAIL -> BROKEN;
            case INCONCLUSIVE -> INCONCLUSIVE;
            case SKIPPED -> OPEN;
        };
    }

    /** The Java follows a graph, so it shares that graph's verdict. It is in doubt if the claim fails in any other. */
    private static Verdict carried(CheckResult pass, List<CheckResult> results) {
        Check ofOperator = pass.check().carries().orElseThrow();
        Optional<CheckResult> basis = results.stream()
                .filter(result -> result.check().equals(ofOperator))
                .findFirst();
        if (of(Side.SPEC, results) == BROKEN) {
            return pass.exhaustive() && basis.filter(CheckResult::isOwnFailure).isPresent() ? BROKEN : INCONCLUSIVE;
        }
        Verdict onGraph = basis.map(Verdict::alone).orElse(OPEN);
        return onGraph == HOLDS ? alone(pass) : onGraph;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
