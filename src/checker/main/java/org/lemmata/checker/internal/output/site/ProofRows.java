package org.lemmata.checker.internal.output.site;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lemmata.checker.internal.engines.api.Check;
import org.lemmata.checker.internal.engines.api.ProofTable;
import org.lemmata.checker.internal.ledger.Claim;
import org.lemmata.checker.internal.results.saved.DatedResult;
import org.lemmata.checker.internal.results.saved.LastResults;

/** A proof by induction, as its claim's page shows it. Steps that need the same conjuncts share a line. */
record ProofRows(List<Conjunct> conjuncts, ProofTable.Uses uses, List<InductionFailure> failures) {
    /** @param neededBy the other conjuncts that would not be kept without it, as far as the solver's proofs go */
    record Conjunct(String name, List<Use> needs, String neededBy) {}

    record Use(String steps, String conjuncts) {}

    static ProofRows of(ProofTable table) {
        return new ProofRows(
                table.needs().entrySet().stream()
                        .map(row -> new Conjunct(
                                row.getKey(), uses(row.getKey(), row.getValue()), neededBy(row.getKey(), table)))
                        .toList(),
                table.uses(),
                table.without().entrySet().stream()
                        .map(each -> InductionFailure.of(each.getKey(), each.getValue()))
                        .toList());
    }

    /** That of a claim's proof, if it has succeeded on today's sources. */
    static Optional<ProofTable> tableOf(Claim claim, LastResults results) {
        return claim.checks().stream()
                .filter(Check::isInduction)
                .flatMap(check -> results
                        .find(check)
                        .filter(DatedResult::isCurrent)
                        .flatMap(saved -> check.engine().proofTable(saved.result()))
                        .stream())
                .findFirst();
    }

    private static List<Use> uses(String own, Map<String, List<String>> bySteps) {
        Map<String, List<String>> steps = new LinkedHashMap<>();
        bySteps.forEach((step, used) -> steps.computeIfAbsent(
                        used.stream().filter(name -> !name.equals(own)).collect(joining(", ")),
                        any -> new ArrayList<>())
                .add(step));
        return steps.entrySet().stream()
                .map(alike -> new Use(String.join(", ", alike.getValue()), alike.getKey()))
                .toList();
    }

    private static String neededBy(String own, ProofTable table) {
        return table.needs().entrySet().stream()
                .filter(row -> !row.getKey().equals(own)
                        && row.getValue().values().stream().anyMatch(used -> used.contains(own)))
                .map(Map.Entry::getKey)
                .collect(joining(", "));
    }
}
