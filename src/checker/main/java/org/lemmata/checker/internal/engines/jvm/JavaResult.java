package org.lemmata.checker.internal.engines.jvm;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.internal.base.process.Lines;
import org.lemmata.checker.internal.engines.api.Check;
import org.lemmata.checker.internal.engines.api.CheckResult;
import org.lemmata.checker.internal.engines.api.Outcome;
import org.lemmata.checker.internal.engines.api.Strength;

/**
 * What one Java check showed.
 *
 * @param bounds what it tried
 * @param runs how many interleavings, tests, samples or steps ran, or for JPF how many states it found
 * @param detail why the outcome is not a pass, or why a search that passed is only a sample
 * @param figures the engine's own
 */
public record JavaResult(
        Outcome outcome,
        boolean exhaustive,
        String bounds,
        long runs,
        double seconds,
        String detail,
        @Nullable JsonNode figures) {
    private static final int LONGEST_DETAIL = 50_000;

    public JavaResult {
        detail = Lines.shorten(detail, LONGEST_DETAIL);
    }

    public JavaResult(Outcome outcome, boolean exhaustive, String bounds, long runs, String detail) {
        this(outcome, exhaustive, bounds, runs, 0, detail, null);
    }

    public static JavaResult inconclusive(String reason) {
        return new JavaResult(Outcome.INCONCLUSIVE, false, CheckResult.UNFINISHED, 0, reason);
    }

    /** A search that passed, but may have left behaviours out. Any other outcome stays as it is. */
    public JavaResult sampled(String cause) {
        String causes = detail.isEmpty() ? cause : detail + "; " + cause;
        return outcome == Outcome.PASS ? new JavaResult(outcome, false, bounds, runs, seconds, causes, figures) : this;
    }

    public JavaResult taking(double time) {
        return new JavaResult(outcome, exhaustive, bounds, runs, time, detail, figures);
    }

    /** For a run over a graph, which only its maker knows the bounds of, and whether it has all behaviours within them. */
    public JavaResult within(String graphBounds, boolean whole, double graphSeconds) {
        return new JavaResult(outcome, exhaustive && whole, graphBounds, runs, seconds + graphSeconds, detail, figures);
    }

    public CheckResult of(Check check) {
        return new CheckResult(
                check,
                outcome,
                Strength.of(exhaustive),
                bounds,
                runs,
                seconds,
                detail,
                Optional.empty(),
                Optional.empty(),
                List.of(),
                Optional.ofNullable(figures).filter(JsonNode::isObject).map(check.engine()::readFigures),
                false);
    }
}
