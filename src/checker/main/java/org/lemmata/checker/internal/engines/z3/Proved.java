package org.lemmata.checker.internal.engines.z3;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lemmata.checker.internal.engines.api.Figures;

/**
 * What a proof is for, and what it rests on.
 *
 * @param any the constants for whose every value it holds
 * @param assumptions the text of each {@code ASSUME}
 * @param needs as in {@link ProofTable}
 */
record Proved(
        String invariant,
        List<String> any,
        List<String> assumptions,
        List<String> trusted,
        Map<String, Map<String, List<String>>> needs,
        Optional<Counterexample> counterexample)
        implements Figures {

    @Override
    public boolean coverAnySize() {
        return !any.isEmpty();
    }

    /** To induction: its first state satisfies the invariant, but may not be reachable. */
    record Counterexample(String step, String conjunct, Map<String, String> before, Map<String, String> after) {}
}
