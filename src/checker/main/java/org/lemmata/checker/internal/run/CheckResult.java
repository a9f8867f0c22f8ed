package org.lemmata.checker.internal.run;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lemmata.checker.internal.java.JavaResult;
import org.lemmata.checker.internal.ledger.Check;
import org.lemmata.checker.internal.lockstep.LockStepFigures;
import org.lemmata.checker.internal.process.Outcome;
import org.lemmata.checker.internal.tlc.TlcResult;
import org.lemmata.checker.internal.tlc.Trace;

/**
 * How a check came out.
 *
 * @param exhaustive whether it passed a search of everything within its bounds
 * @param explored distinct states for TLC and JPF (all that were met, in a simulation), interleavings for Lincheck, samples for jcstress, tests for JUnit, steps for lock-step
 * @param seconds of the whole run, which may have served other checks too
 * @param detail why the outcome is not a pass, or why a search that passed is only a sample
 * @param violated what TLC found violated, which may be its model's and not this check's own
 * @param cached whether it is an earlier command's, on the same inputs
 */
public record CheckResult(
        Check check,
        Outcome outcome,
        boolean exhaustive,
        String bounds,
        long explored,
        double seconds,
        String detail,
        Optional<String> violated,
        Optional<Trace> trace,
        List<String> warnings,
        Optional<LockStepFigures> figures,
        boolean cached) {

    static CheckResult of(Check check, TlcResult run) {
        return new CheckResult(
                check,
                run.outcome(),
                run.isClearPass()
                        && !(check instanceof Check.Holds holds
                                && holds.model().simulation().isPresent()),
                run.bounds(),
                run.states(),
                run.seconds(),
                run.detail(),
                run.violated(),
                run.trace(),
                run.warnings(),
                Optional.empty(),
                false);
    }

    /** A witness passes when the search for it fails to avoid it. That alone makes no claim hold. */
    static CheckResult ofWitness(Check check, TlcResult search) {
        Outcome outcome = switch (search.outcome()) {
            case FAIL -> Outcome.PASS;
            case PASS -> search.isClearPass() ? Outcome.FAIL : Outcome.INCONCLUSIVE;
            case INCONCLUSIVE, SKIPPED -> Outcome.INCONCLUSIVE;
        };
        String detail = switch (outcome) {
            case PASS -> "";
            case FAIL -> check.subject() + " is never reached, so the claim may be true only for want of cases";
            case INCONCLUSIVE, SKIPPED ->
                search.outcome() == Outcome.PASS
                        ? check.subject() + " was not reached, but the search is only a sample: " + search.detail()
                        : search.detail();
        };
        return new CheckResult(
                check,
                outcome,
                false,
                search.bounds(),
                search.states(),
                search.seconds(),
                detail,
                Optional.empty(),
                search.trace(),
                search.warnings(),
                Optional.empty(),
                false);
    }

    static CheckResult of(Check check, JavaResult run) {
        return new CheckResult(
                check,
                run.outcome(),
                run.exhaustive(),
                run.bounds(),
                run.runs(),
                run.seconds(),
                run.detail(),
                Optional.empty(),
                Optional.empty(),
                List.of(),
                Optional.ofNullable(run.figures()),
                false);
    }

    /** Why a search that passed is only a sample, if it is. */
    public Optional<String> sampleCause() {
        return Optional.of(detail).filter(cause -> outcome == Outcome.PASS && !cause.isEmpty());
    }

    /** Whether there is something to explain. */
    public boolean isTrouble() {
        return outcome == Outcome.FAIL || outcome == Outcome.INCONCLUSIVE;
    }

    boolean isOwnFailure() {
        return outcome == Outcome.FAIL && violated.orElse(check.subject()).equals(check.subject());
    }

    CheckResult withWarnings(List<String> more) {
        return new CheckResult(
                check,
                outcome,
                exhaustive,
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
