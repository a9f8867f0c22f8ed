package org.lemmata.checker.internal.results;

import java.util.List;
import java.util.Locale;
import org.lemmata.checker.internal.engines.api.CheckResult;
import org.lemmata.checker.internal.engines.api.Outcome;

/** What this run's results say of a claim. */
public enum Verdict {
    HOLDS,
    SAMPLED,
    OPEN,
    BROKEN,
    INCONCLUSIVE;

    public static Verdict of(List<CheckResult> results) {
        if (results.stream().allMatch(result -> result.outcome() == Outcome.SKIPPED)) {
            return OPEN;
        }
        if (results.stream().anyMatch(result -> result.outcome() == Outcome.FAIL)) {
            return BROKEN;
        }
        if (results.stream().anyMatch(result -> result.outcome() == Outcome.INCONCLUSIVE)) {
            return INCONCLUSIVE;
        }
        return results.stream().anyMatch(CheckResult::exhaustive) ? HOLDS : SAMPLED;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
