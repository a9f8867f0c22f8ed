package org.lemmata.checker.internal.java;

import org.jspecify.annotations.Nullable;
import org.lemmata.checker.internal.lockstep.LockStepFigures;
import org.lemmata.checker.internal.process.Lines;
import org.lemmata.checker.internal.process.Outcome;

/**
 * What one Java check showed.
 *
 * @param bounds what it tried
 * @param runs how many interleavings, tests, samples or steps ran, or for JPF how many states it found
 * @param detail why the outcome is not a pass, or why a search that passed is only a sample
 * @param figures of a lock-step run
 */
public record JavaResult(
        Outcome outcome,
        boolean exhaustive,
        String bounds,
        long runs,
        double seconds,
        String detail,
        @Nullable LockStepFigures figures) {
    private static final int LONGEST_DETAIL = 50_000;

    public JavaResult {
        detail = Lines.shorten(detail, LONGEST_DETAIL);
    }

    JavaResult(Outcome outcome, boolean exhaustive, String bounds, long runs, String detail) {
        this(outcome, exhaustive, bounds, runs, 0, detail, null);
    }

    public static JavaResult inconclusive(String reason) {
        return new JavaResult(Outcome.INCONCLUSIVE, false, "not run to its end", 0, reason);
    }

    public static JavaResult skipped(String reason) {
        return new JavaResult(Outcome.SKIPPED, false, reason, 0, reason);
    }

    /** A search that passed, but may have left behaviours out. Any other outcome stays as it is. */
    public JavaResult sampled(String cause) {
        String causes = detail.isEmpty() ? cause : detail + "; " + cause;
        return outcome == Outcome.PASS ? new JavaResult(outcome, false, bounds, runs, seconds, causes, figures) : this;
    }

    JavaResult taking(double time) {
        return new JavaResult(outcome, exhaustive, bounds, runs, time, detail, figures);
    }

    /** For a run over a graph, which only its maker knows the bounds of, and whether it has all behaviours within them. */
    public JavaResult within(String graphBounds, boolean whole, double graphSeconds) {
        return new JavaResult(outcome, exhaustive && whole, graphBounds, runs, seconds + graphSeconds, detail, figures);
    }
}
