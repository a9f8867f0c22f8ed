package org.lemmata.checker.internal.engines.z3;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.partitioningBy;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lemmata.checker.internal.engines.api.CheckResult;
import org.lemmata.checker.internal.engines.api.Outcome;
import org.lemmata.checker.internal.engines.api.ProofTable;
import org.lemmata.checker.internal.engines.api.Strength;
import org.lemmata.prover.internal.Proof;

/**
 * Puts what the prover found as a check's result.
 *
 * @param start as {@link System#nanoTime} gave it
 */
record ProofResult(Induction check, List<String> assumptions, long start) {

    CheckResult passed(Proof proof) {
        Map<String, ProofTable.Counterexample> without = new LinkedHashMap<>();
        proof.without().forEach((name, found) -> without.put(name, counterexample(found)));
        return result(proof, Optional.of(new ProofTable(proof.needs(), without, uses(proof))), "");
    }

    /** @param whose says so if the proof is a lemma's */
    CheckResult failed(String whose, Proof proof) {
        return result(
                proof,
                Optional.empty(),
                whose + "not proved, which does not make it false:\n"
                        + proof.gaps().stream().map(gap -> "- " + gap + "\n").collect(joining())
                        + proof.counterexample()
                                .map(ProofResult::text)
                                .orElse("The solver found no counterexample at the sizes of the claim's models."
                                        + " There may be a larger one, or it gave up too soon."));
    }

    private CheckResult result(Proof proof, Optional<ProofTable> table, String detail) {
        return new CheckResult(
                check,
                table.isPresent() ? Outcome.PASS : Outcome.INCONCLUSIVE,
                Strength.of(table.isPresent()),
                bounds(proof, table.map(ProofTable::uses)),
                proof.obligations(),
                (System.nanoTime() - start) / 1e9,
                detail,
                Optional.empty(),
                Optional.empty(),
                proof.neverEnabled().stream()
                        .filter(step -> !step.equals("Terminating"))
                        .map(step -> check.where() + ": at the model's size, no state that satisfies "
                                + check.goal().invariant() + " allows the step " + step)
                        .toList(),
                Optional.of(new Proved(
                        check.goal().invariant(),
                        proof.any(),
                        assumptions,
                        proof.trusted(),
                        table,
                        proof.counterexample().map(ProofResult::counterexample))),
                false);
    }

    private ProofTable.Uses uses(Proof proof) {
        List<String> listed = check.goal().uses().stream().distinct().toList();
        // Of claims that have the same operator, one is enough.
        Map<String, String> lastWith = new HashMap<>();
        listed.stream().filter(check.lemmas()::containsKey).forEach(id -> lastWith.put(operator(id), id));
        Map<Boolean, List<String>> given = listed.stream()
                .filter(check.lemmas()::containsKey)
                .collect(partitioningBy(
                        id -> proof.lemmas().contains(operator(id)) && id.equals(lastWith.get(operator(id)))));
        return new ProofTable.Uses(
                requireNonNull(given.get(true)),
                requireNonNull(given.get(false)),
                listed.stream().filter(id -> !check.lemmas().containsKey(id)).toList());
    }

    private String operator(String lemma) {
        return requireNonNull(check.lemmas().get(lemma)).operator();
    }

    private String bounds(Proof proof, Optional<ProofTable.Uses> uses) {
        Map<String, String> parts = new LinkedHashMap<>();
        parts.put("any ", String.join(", ", proof.any()));
        parts.put("only ", String.join(", ", proof.fixed()));
        parts.put("model values ", String.join(", ", proof.modelValues()));
        parts.put("by ", check.goal().invariant());
        uses.ifPresent(listed -> {
            parts.put("from ", String.join(", ", listed.needed()));
            parts.put("does not need ", String.join(", ", listed.unneeded()));
            parts.put("is not given ", String.join(", ", listed.unavailable()));
        });
        parts.put("with ghosts that never block ", check.goal().original().orElse(""));
        parts.put("assumes ", String.join(", and ", assumptions));
        parts.put("trusts ", String.join(", and ", proof.trusted()));
        return parts.entrySet().stream()
                .filter(part -> !part.getValue().isEmpty())
                .map(part -> part.getKey() + part.getValue())
                .collect(joining("; "));
    }

    private static ProofTable.Counterexample counterexample(Proof.Counterexample found) {
        return new ProofTable.Counterexample(
                found.step(), found.conjunct(), found.failure(), found.before(), found.after());
    }

    private static String text(Proof.Counterexample found) {
        StringBuilder text = new StringBuilder(
                found.after().isEmpty()
                        ? "A counterexample, for " + found.size() + ". "
                                + found.conjunct().replace("well defined", "Being well defined")
                                + " fails in this state:\n"
                        : "A counterexample to induction, for " + found.size()
                                + ". This state satisfies the invariant, but may not be reachable:\n");
        found.before()
                .forEach((name, value) -> text.append("  ")
                        .append(name)
                        .append(" = ")
                        .append(value)
                        .append('\n'));
        if (!found.after().isEmpty()) {
            text.append("The step ")
                    .append(found.step())
                    .append(" breaks ")
                    .append(found.conjunct())
                    .append(":\n");
        }
        found.after().forEach((name, value) -> {
            if (!value.equals(found.before().get(name))) {
                text.append("  ").append(name).append("' = ").append(value).append('\n');
            }
        });
        return text.toString();
    }
}
