package org.lemmata.checker.internal.engines.api;

import java.util.List;
import java.util.Map;

/**
 * Why a proof by induction works.
 *
 * @param needs for each conjunct of the invariant, and last for the claim: each step that could break it, with the conjuncts
 *     and lemmas that were used to show that it does not
 * @param without for a conjunct or a lemma, what goes wrong when it is taken away, if an example of that was found
 */
public record ProofTable(Map<String, Map<String, List<String>>> needs, Map<String, Counterexample> without, Uses uses) {

    /**
     * A counterexample to induction. Its first state satisfies the invariant, but may not be reachable.
     *
     * @param conjunct what is false in the end
     * @param failure the same in words
     * @param before each variable's value in TLA+
     * @param after the same, or empty if there is no step
     */
    public record Counterexample(
            String step, String conjunct, String failure, Map<String, String> before, Map<String, String> after) {}

    /**
     * The ids of the claims that the ledger says that it uses.
     *
     * @param unneeded it goes through without all of these
     * @param unavailable these have no proof in the same model, so it was not given them
     */
    public record Uses(List<String> needed, List<String> unneeded, List<String> unavailable) {}
}
