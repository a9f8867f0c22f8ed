package org.lemmata.checker.internal.results;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lemmata.checker.internal.engines.api.Check;
import org.lemmata.checker.internal.engines.api.CheckResult;
import org.lemmata.checker.internal.engines.api.Side;
import org.lemmata.checker.internal.ledger.Claim;
import org.lemmata.checker.internal.plan.Selection;

/**
 * A claim, and a result for each of its checks that was asked for.
 *
 * @param leftOut how many more checks of its own it has in the tier, of which the verdict says nothing
 */
public record ClaimResult(Claim claim, List<CheckResult> checks, int leftOut) {
    static ClaimResult of(Claim claim, Selection selection, Map<Check, CheckResult> results) {
        List<Check> inTier = claim.checksIn(selection.tier());
        List<CheckResult> made = inTier.stream()
                .filter(selection.checks()::contains)
                .map(check -> requireNonNull(results.get(check)))
                .toList();
        return new ClaimResult(claim, made, (int) inTier.stream()
                .filter(check -> !check.isCarrier() && !selection.checks().contains(check))
                .count());
    }

    public Verdict verdict() {
        return Verdict.of(checks);
    }

    /** Whether it holds, and of the specification for any size. */
    public boolean isProved() {
        return verdict() == Verdict.HOLDS && checks.stream().anyMatch(CheckResult::isProof);
    }

    /** Its verdict as users read it, in which a proof says more than "holds". */
    public String status() {
        return isProved() ? "proved" : verdict().toString();
    }

    public Verdict verdictOf(Side side) {
        return Verdict.of(side, checks);
    }

    /** The first check that failed, or else that was inconclusive. */
    public Optional<CheckResult> trouble() {
        return checks.stream().filter(CheckResult::isTrouble).min(Comparator.comparing(CheckResult::outcome));
    }
}
