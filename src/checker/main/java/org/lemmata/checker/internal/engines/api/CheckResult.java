package org.lemmata.checker.internal.engines.api;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.text.Text;
import org.lemmata.checker.internal.base.tla.Trace;

/**
 * How a check came out.
 *
 * @param explored how many states, interleavings or the like were tried; {@link Engine#describe} says which
 * @param seconds of the whole run, which may have served other checks too
 * @param detail why the outcome is not a pass, or why a search that passed is only a sample
 * @param violated what was found violated, which may be its model's and not this check's own
 * @param cached whether it is an earlier command's, on the same inputs
 */
public record CheckResult(
        Check check,
        Outcome outcome,
        Strength strength,
        String bounds,
        long explored,
        double seconds,
        String detail,
        Optional<String> violated,
        Optional<Trace> trace,
        List<String> warnings,
        Optional<Figures> figures,
        boolean cached) {

    /** The bounds of a run that gave no result. */
    public static final String UNFINISHED = "not run to its end";

    /** A result without a trace or figures. */
    public static CheckResult of(
            Check check,
            Outcome outcome,
            Strength strength,
            String bounds,
            long explored,
            double seconds,
            String detail) {
        return new CheckResult(
                check,
                outcome,
                strength,
                bounds,
                explored,
                seconds,
                detail,
                Optional.empty(),
                Optional.empty(),
                List.of(),
                Optional.empty(),
                false);
    }

    public static CheckResult inconclusive(Check check, String reason) {
        return of(check, Outcome.INCONCLUSIVE, Strength.SAMPLE, UNFINISHED, 0, 0, reason);
    }

    static CheckResult skipped(Check check, String reason) {
        return of(check, Outcome.SKIPPED, Strength.SAMPLE, reason, 0, 0, reason);
    }

    public Side side() {
        return check.side();
    }

    /** Whether it passed a search of everything within its bounds. */
    public boolean exhaustive() {
        return outcome == Outcome.PASS && strength != Strength.SAMPLE;
    }

    /** Whether it shows its claim for any size. */
    public boolean isProof() {
        return exhaustive() && figures.filter(Figures::coverAnySize).isPresent();
    }

    /** Such as "all 12 states", or "12 states" for a sample. */
    public String count(String noun) {
        return (exhaustive() ? "all " : "") + Text.count(explored, noun);
    }

    /** Why a search that passed is only a sample, if it is. */
    public Optional<String> sampleCause() {
        return Optional.of(detail).filter(cause -> outcome == Outcome.PASS && !cause.isEmpty());
    }

    /** Whether there is something to explain. */
    public boolean isTrouble() {
        return outcome == Outcome.FAIL || outcome == Outcome.INCONCLUSIVE;
    }

    public Optional<Playback> playback() {
        return check.engine().playback(this);
    }

    /** Whether the report has a player for it. */
    public boolean isPlayable() {
        return trace.isPresent() || playback().isPresent();
    }

    public boolean isOwnFailure() {
        return outcome == Outcome.FAIL && violated.orElse(check.subject()).equals(check.subject());
    }

    /** Whether it shows that a proof does not work, as a solver's giving up does not. */
    public boolean refutesInduction() {
        return figures.filter(Figures::refuteInduction).isPresent();
    }

    public CheckResult withWarnings(List<String> more) {
        return new CheckResult(
                check,
                outcome,
                strength,
                bounds,
                explored,
                seconds,
                detail,
                violated,
                trace,
                Stream.concat(warnings.stream(), more.stream()).toList(),
                figures,
                cached);
    }
}
