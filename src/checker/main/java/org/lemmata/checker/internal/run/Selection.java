package org.lemmata.checker.internal.run;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lemmata.checker.internal.input.InputException;
import org.lemmata.checker.internal.ledger.Check;
import org.lemmata.checker.internal.ledger.Claim;
import org.lemmata.checker.internal.ledger.Tier;

/** The checks that a command is to make: all that some claims have in a tier, or a part of those. */
public record Selection(List<Claim> claims, Tier tier, List<Check> checks) {
    public static Selection of(List<Claim> claims, Tier tier) {
        return new Selection(
                claims,
                tier,
                claims.stream()
                        .flatMap(claim -> claim.checksIn(tier).stream())
                        .distinct()
                        .toList());
    }

    /** Just the checks in one model, or one Java check. */
    public Selection only(String name) {
        List<Check> named =
                checks.stream().filter(check -> check.where().equals(name)).toList();
        if (named.isEmpty()) {
            throw new InputException("These claims have no check " + name + " in the " + tier + " tier, only "
                    + checks.stream().map(Check::where).distinct().toList());
        }
        return part(named, false);
    }

    /** Every so many of the engines' runs, by the ledger alone. Claims without a check are the first shard's. */
    public Selection shard(int number, int of) {
        List<Batch> batches = Batch.of(checks);
        return part(
                IntStream.range(0, batches.size())
                        .filter(index -> index % of == number - 1)
                        .boxed()
                        .flatMap(index -> batches.get(index).checks().stream())
                        .toList(),
                number == 1);
    }

    private Selection part(List<Check> part, boolean withOpen) {
        return new Selection(
                claims.stream()
                        .filter(claim -> claim.checks().isEmpty()
                                ? withOpen
                                : claim.checks().stream().anyMatch(part::contains))
                        .toList(),
                tier,
                part);
    }

    List<ClaimResult> judge(Map<Check, CheckResult> results) {
        return claims.stream()
                .map(claim -> {
                    List<CheckResult> made = claim.checksIn(tier).stream()
                            .filter(checks::contains)
                            .map(check -> requireNonNull(results.get(check)))
                            .toList();
                    return new ClaimResult(claim, made, claim.checksIn(tier).size() - made.size());
                })
                .toList();
    }
}
