package org.lemmata.checker.internal.results.saved;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Set;
import org.lemmata.checker.internal.ledger.Ledger;
import org.lemmata.checker.internal.ledger.Mutant;
import org.lemmata.checker.internal.results.MutantResult;

/**
 * What a mutant does to a proof. Each list has ids of claims, and no claim is in two.
 *
 * @param failed those whose own checks were seen to fail, on today's sources
 * @param unseen those that the ledger says that it breaks, without such a result
 * @param dependent those whose proofs use one of either, directly or not. They may well be true all the same
 */
public record Impact(List<String> failed, List<String> unseen, List<String> dependent) {

    public static Impact of(Mutant mutant, Ledger ledger, LastResults results) {
        Set<String> seen = results.find(mutant).filter(DatedResult::isCurrent).stream()
                .flatMap(saved -> saved.result().findings().stream())
                .filter(finding -> finding.expectation().toFail() && finding.fate() == MutantResult.Fate.CAUGHT)
                .map(finding -> finding.expectation().subject())
                .collect(toSet());
        return new Impact(
                mutant.breaks().stream().filter(seen::contains).toList(),
                mutant.breaks().stream().filter(id -> !seen.contains(id)).toList(),
                ledger.restingOn(mutant.breaks()));
    }
}
