package org.lemmata.checker.internal.output.site;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lemmata.checker.internal.engines.api.Check;
import org.lemmata.checker.internal.engines.api.CheckResult;
import org.lemmata.checker.internal.ledger.Claim;
import org.lemmata.checker.internal.ledger.Ledger;
import org.lemmata.checker.internal.ledger.Mutant;
import org.lemmata.checker.internal.output.Evidence;
import org.lemmata.checker.internal.results.saved.ClaimStatus;
import org.lemmata.checker.internal.results.saved.DatedResult;
import org.lemmata.checker.internal.results.saved.LastResults;

/** Claims, mutants and checks as the pages list them. */
record Rows(Ledger ledger, LastResults store) {

    record ClaimRow(String id, String url, String title, Badge badge) {}

    record MutantRow(String id, String url, String kind, String place, String about, Badge badge) {}

    /**
     * @param was the outcome, if it is outdated
     * @param trace the page of its trace, if it has one
     */
    record CheckRow(
            Check check,
            String name,
            Badge badge,
            String was,
            String extent,
            String age,
            String detail,
            List<String> warnings,
            Optional<String> trace) {}

    record Count(long number, Badge badge) {}

    ClaimRow claim(String id) {
        Claim claim = ledger.claim(id);
        return new ClaimRow(id, Urls.entry(id), claim.title(), Badge.of(ClaimStatus.of(claim, store)));
    }

    List<ClaimRow> claims(List<String> ids) {
        return ids.stream().map(this::claim).toList();
    }

    MutantRow mutant(Mutant mutant) {
        return new MutantRow(
                mutant.id(),
                Urls.entry(mutant.id()),
                mutant.notes().containsKey("kind")
                        ? mutant.note("kind") + " erratum"
                        : mutant.type().toString(),
                ledger.systemOf(mutant.id()).place(mutant.notes().getOrDefault("citation", "")),
                mutant.about(),
                Badge.of(store.find(mutant), result -> Badge.of(result.fate())));
    }

    List<MutantRow> mutants(List<Mutant> mutants) {
        return mutants.stream().map(this::mutant).toList();
    }

    CheckRow check(Check check) {
        Optional<DatedResult<CheckResult>> saved = store.find(check);
        Optional<CheckResult> result = saved.map(DatedResult::result);
        return new CheckRow(
                check,
                Evidence.name(check),
                Badge.of(saved, Badge::of),
                saved.filter(found -> !found.isCurrent())
                        .map(found -> found.result().outcome().toString())
                        .orElse(""),
                result.map(Evidence::extent).orElse(""),
                saved.map(DatedResult::age).orElse(""),
                result.filter(CheckResult::isTrouble).map(CheckResult::detail).orElse(""),
                result.map(CheckResult::warnings).orElse(List.of()),
                result.flatMap(CheckResult::trace).map(trace -> Urls.trace(check)));
    }

    /** How many there are of each, in the order in which they first come. */
    static List<Count> tally(Stream<Badge> badges) {
        return badges.collect(groupingBy(badge -> badge, LinkedHashMap::new, counting())).entrySet().stream()
                .map(entry -> new Count(entry.getValue(), entry.getKey()))
                .toList();
    }
}
