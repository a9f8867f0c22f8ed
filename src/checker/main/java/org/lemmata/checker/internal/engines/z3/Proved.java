package org.lemmata.checker.internal.engines.z3;

import java.util.List;
import java.util.Optional;
import org.lemmata.checker.internal.engines.api.Figures;
import org.lemmata.checker.internal.engines.api.ProofTable;

/**
 * What a proof is for, and what it rests on.
 *
 * @param any the constants for whose every value it holds
 * @param assumptions the text of each {@code ASSUME}
 * @param table if it has succeeded
 */
record Proved(
        String invariant,
        List<String> any,
        List<String> assumptions,
        List<String> trusted,
        Optional<ProofTable> table,
        Optional<ProofTable.Counterexample> counterexample)
        implements Figures {

    @Override
    public boolean coverAnySize() {
        return !any.isEmpty();
    }

    @Override
    public boolean refuteInduction() {
        return counterexample.isPresent();
    }
}
