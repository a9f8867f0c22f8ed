package org.lemmata.checker.internal.plan;

import java.util.List;
import java.util.stream.IntStream;
import org.lemmata.checker.internal.base.input.InputException;
import org.lemmata.checker.internal.engines.api.Check;
import org.lemmata.checker.internal.engines.api.Job;
import org.lemmata.checker.internal.ledger.Claim;
import org.lemmata.checker.internal.project.Tier;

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
        List<Job> jobs = Plan.of(checks);
        return part(
                IntStream.range(0, jobs.size())
                        .filter(index -> index % of == number - 1)
                        .boxed()
                        .flatMap(index -> jobs.get(index).checks().stream())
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
}
