package org.lemmata.checker.internal.results.saved;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import org.lemmata.checker.internal.engines.api.Check;
import org.lemmata.checker.internal.engines.api.CheckResult;
import org.lemmata.checker.internal.engines.api.Side;
import org.lemmata.checker.internal.ledger.Claim;
import org.lemmata.checker.internal.project.Tier;
import org.lemmata.checker.internal.results.Verdict;

/** What the saved results say of a claim today: a verdict, or why there is none. */
public enum ClaimStatus {
    /** It holds, and of the specification for any size. */
    PROVED,
    HOLDS,
    SAMPLED,
    OPEN,
    BROKEN,
    INCONCLUSIVE,
    /** A quick check, or one that did not pass, ran on sources that have since changed. */
    OUTDATED,
    /** A quick check has no result. */
    NOT_RUN;

    /** A result for other sources never counts towards a verdict, and a failure among those withholds one. */
    public static ClaimStatus of(Claim claim, LastResults results) {
        return of(claim, results, Verdict::of, check -> true);
    }

    /** The same for one side. That of the Java rests on the checks that are carried to it. */
    public static ClaimStatus of(Side side, Claim claim, LastResults results) {
        List<Check> carried = claim.checks().stream()
                .flatMap(check -> check.carries().stream())
                .toList();
        return of(
                claim,
                results,
                current -> Verdict.of(side, current),
                check -> check.side() == side || carried.contains(check));
    }

    private static ClaimStatus of(
            Claim claim, LastResults results, Function<List<CheckResult>, Verdict> judge, Predicate<Check> isNeeded) {
        List<DatedResult<CheckResult>> saved = claim.checks().stream()
                .flatMap(check -> results.find(check).stream())
                .toList();
        Verdict verdict = judge.apply(saved.stream()
                .filter(DatedResult::isCurrent)
                .map(DatedResult::result)
                .toList());
        if (verdict == Verdict.BROKEN) {
            return BROKEN;
        }
        if (claim.checksIn(Tier.QUICK).stream()
                .filter(isNeeded)
                .anyMatch(check -> results.find(check).isEmpty())) {
            return NOT_RUN;
        }
        boolean outdated = saved.stream()
                .filter(each -> !each.isCurrent())
                .map(DatedResult::result)
                .filter(result -> isNeeded.test(result.check()))
                .anyMatch(result -> result.check().tier() == Tier.QUICK || result.isTrouble());
        boolean proved = verdict == Verdict.HOLDS
                && saved.stream()
                        .anyMatch(each -> each.isCurrent()
                                && each.result().isProof()
                                && isNeeded.test(each.result().check()));
        return outdated ? OUTDATED : proved ? PROVED : of(verdict);
    }

    private static ClaimStatus of(Verdict verdict) {
        return switch (verdict) {
            case HOLDS -> HOLDS;
            case SAMPLED -> SAMPLED;
            case OPEN -> OPEN;
            case BROKEN -> BROKEN;
            case INCONCLUSIVE -> INCONCLUSIVE;
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
