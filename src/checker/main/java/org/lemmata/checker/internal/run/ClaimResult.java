package org.lemmata.checker.internal.run;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.lemmata.checker.internal.ledger.Claim;

/**
 * A claim, and a result for each of its checks that was asked for.
 *
 * @param leftOut how many more checks it has in the tier, of which the verdict says nothing
 */
public record ClaimResult(Claim claim, List<CheckResult> checks, int leftOut) {
    public Verdict verdict() {
        return Verdict.of(checks);
    }

    /** The first check that failed, or else that was inconclusive. */
    public Optional<CheckResult> trouble() {
        return checks.stream().filter(CheckResult::isTrouble).min(Comparator.comparing(CheckResult::outcome));
    }
}
