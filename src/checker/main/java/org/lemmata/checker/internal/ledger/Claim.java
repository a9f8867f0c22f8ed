package org.lemmata.checker.internal.ledger;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.input.Location;
import org.lemmata.checker.internal.engines.api.Check;
import org.lemmata.checker.internal.project.Tier;

/**
 * A lemma, a theorem or a named property.
 *
 * @param uses the ids of the claims that its proof uses
 * @param open why it has no check, if it has none
 */
public record Claim(
        String id,
        String title,
        String citation,
        String statement,
        String proof,
        List<String> uses,
        Optional<String> operator,
        List<Check> checks,
        Optional<String> open,
        Location location) {

    Claim with(List<Check> more) {
        List<Check> all = Stream.concat(checks.stream(), more.stream()).toList();
        return new Claim(id, title, citation, statement, proof, uses, operator, all, open, location);
    }

    public List<Check> checksIn(Tier tier) {
        return checks.stream().filter(check -> tier.includes(check.tier())).toList();
    }

    /** One of the checks of its operator, if it has one. */
    public Optional<Check> operatorCheck() {
        return checks.stream().filter(Check::checksOperator).findFirst();
    }
}
