package org.lemmata.checker.internal.output;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lemmata.checker.internal.ledger.ErratumKind;
import org.lemmata.checker.internal.ledger.Mutant;

/** How many errata there are of each kind. There is no total, which would count a slip like a broken algorithm. */
public record ErrataCounts(Map<String, Long> byKind) {

    public static ErrataCounts among(List<Mutant> mutants) {
        Map<String, Long> counts = new LinkedHashMap<>();
        for (ErratumKind kind : ErratumKind.values()) {
            counts.put(
                    kind.toString(),
                    mutants.stream()
                            .filter(mutant ->
                                    kind.toString().equals(mutant.notes().get("kind")))
                            .count());
        }
        counts.put(
                "withdrawn",
                mutants.stream()
                        .filter(mutant -> mutant.type() == Mutant.Type.WITHDRAWN)
                        .count());
        return new ErrataCounts(counts);
    }

    /** Such as "2 design, 5 typo, 1 withdrawn"; empty if there are none. */
    public String text() {
        return byKind.entrySet().stream()
                .filter(count -> count.getValue() > 0)
                .map(count -> count.getValue() + " " + count.getKey())
                .collect(joining(", "));
    }
}
