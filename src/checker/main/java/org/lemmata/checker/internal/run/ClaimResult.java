package org.lemmata.checker.internal.run;

import java.util.List;
import org.lemmata.checker.internal.ledger.Claim;

/** A claim, and a result for each of its checks in the tier that was run. */
public record ClaimResult(Claim claim, List<CheckResult> checks) {

    public Verdict verdict() {
        return Verdict.of(checks);
    }
}
