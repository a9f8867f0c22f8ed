package org.lemmata.checker.internal.engines.tlc;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.tla.Trace;
import org.lemmata.checker.internal.engines.api.Outcome;
import org.lemmata.checker.internal.engines.tlc.explain.Explainer;
import org.lemmata.checker.internal.project.Simulation;

/**
 * What one run of TLC showed.
 *
 * @param violated what failed, if TLC says: an operator, or {@link #DEADLOCK}, {@link #ASSERTION} or {@link #ASSUMPTION}
 * @param detail why the outcome is not a pass, or why a search that passed is only a sample
 * @param states how many distinct states were found
 * @param livenessInDoubt whether it is inconclusive on account of liveness alone, so that a run without would decide the rest
 */
public record TlcResult(
        Outcome outcome,
        Optional<String> violated,
        String detail,
        long states,
        double seconds,
        String bounds,
        Optional<Trace> trace,
        List<String> warnings,
        boolean livenessInDoubt) {

    public static final String DEADLOCK = Explainer.DEADLOCK;
    public static final String ASSERTION = "Assert";
    public static final String ASSUMPTION = "ASSUME";

    public TlcResult(
            Outcome outcome,
            Optional<String> violated,
            String detail,
            long states,
            double seconds,
            String bounds,
            Optional<Trace> trace,
            List<String> warnings) {
        this(outcome, violated, detail, states, seconds, bounds, trace, warnings, false);
    }

    public boolean blames(String operator) {
        return violated.equals(Optional.of(operator));
    }

    public TlcResult withWarnings(List<String> more) {
        List<String> all = Stream.concat(more.stream(), warnings.stream()).toList();
        return new TlcResult(outcome, violated, detail, states, seconds, bounds, trace, all, livenessInDoubt);
    }

    /** A search that passed, but may have left behaviours out. */
    TlcResult sampled(String cause) {
        return new TlcResult(outcome, violated, cause, states, seconds, bounds, trace, warnings);
    }

    /** The same, with the bounds of a simulation. */
    TlcResult along(Simulation sample) {
        String sampled =
                sample.behaviours() + " simulated behaviours of up to " + sample.depth() + " states; " + bounds;
        return new TlcResult(
                outcome, violated, detail, outcome == Outcome.PASS ? states : 0, seconds, sampled, trace, warnings);
    }

    /** Of a search for several states, the part that found one. */
    TlcResult reaching(Trace way) {
        return new TlcResult(Outcome.FAIL, Optional.empty(), "", states, seconds, bounds, Optional.of(way), warnings);
    }

    /** The same, after other work that took so long. */
    TlcResult after(double earlier) {
        return new TlcResult(
                outcome, violated, detail, states, seconds + earlier, bounds, trace, warnings, livenessInDoubt);
    }

    /** Whether it passed, and nothing is known that it may have left out. */
    public boolean isClearPass() {
        return outcome == Outcome.PASS && detail.isEmpty();
    }

    public TlcResult inconclusive(String reason) {
        return new TlcResult(Outcome.INCONCLUSIVE, Optional.empty(), reason, states, seconds, bounds, trace, warnings);
    }

    TlcResult doubtingLiveness(String reason) {
        return new TlcResult(
                Outcome.INCONCLUSIVE, Optional.empty(), reason, states, seconds, bounds, trace, warnings, true);
    }
}
