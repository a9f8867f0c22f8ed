package org.lemmata.prover.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What came of a task.
 *
 * @param any the constants for whose every value it is meant, as far as the assumptions go
 * @param fixed the others, each with its value, apart from model values
 * @param modelValues what is taken to differ from all else
 * @param trusted what it, or a lemma that it needs, uses without proof
 * @param obligations how many formulas were shown to be true
 * @param needs for each conjunct and the claim, and each step that changes something in it, the conjuncts and lemmas that the
 *     solver used
 * @param lemmas those that it needs. It goes through with all the others taken away
 * @param without for a conjunct or a lemma, what goes wrong if it is taken away, where that shows at the small size
 * @param neverEnabled the steps that the invariant allows in no small example
 * @param gaps why it is not proved. There are none if it is
 */
public record Proof(
        List<String> any,
        List<String> fixed,
        List<String> modelValues,
        List<String> trusted,
        int obligations,
        Map<String, Map<String, List<String>>> needs,
        List<String> lemmas,
        Map<String, Counterexample> without,
        List<String> neverEnabled,
        List<String> gaps,
        Optional<Counterexample> counterexample) {

    /**
     * A state that satisfies the invariant, though it may not be reachable, and a step from it.
     *
     * @param conjunct what is false then: a conjunct, the claim, or that something is well defined
     * @param failure the same as a gap of a proof
     * @param before each variable's value in TLA+
     * @param after the same, or empty if there is no step
     */
    public record Counterexample(
            String step,
            String conjunct,
            String failure,
            String size,
            Map<String, String> before,
            Map<String, String> after) {}
}
