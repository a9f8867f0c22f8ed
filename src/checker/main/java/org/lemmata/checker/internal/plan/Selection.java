package org.lemmata.checker.internal.plan;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

    /** Just the checks in one model, or one Java check. That carries claims only if none of them cites it. */
    public Selection only(String name) {
        List<Check> named =
                checks.stream().filter(check -> check.where().equals(name)).toList();
        if (named.isEmpty()) {
            throw new InputException("These claims have no check " + name + " in the " + tier + " tier, only "
                    + checks.stream().map(Check::where).distinct().toList());
        }
        List<Check> own = named.stream().filter(check -> !check.isCarrier()).toList();
        return part(own.isEmpty() ? named : own, false);
    }

    /** Every so many of the engines' runs, by the ledger alone. Claims without a check are the first shard's.
     * A claim is carried only in a shard that has both its model and that run of the Java.
     */
    public Selection shard(int number, int of) {
        List<Job> jobs =
                Plan.of(checks.stream().filter(check -> !check.isCarrier()).toList());
        List<Check> own = IntStream.range(0, jobs.size())
                .filter(index -> index % of == number - 1)
                .boxed()
                .flatMap(index -> jobs.get(index).checks().stream())
                .toList();
        Stream<Check> carriers = checks.stream()
                .filter(check -> check.carries().filter(own::contains).isPresent())
                .filter(check -> own.stream().anyMatch(run -> run.where().equals(check.where())));
        return part(Stream.concat(own.stream(), carriers).toList(), number == 1);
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
