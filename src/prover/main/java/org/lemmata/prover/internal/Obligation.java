package org.lemmata.prover.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lemmata.prover.internal.smt.Term;
import org.lemmata.prover.internal.tla.Way;

/**
 * A formula that must follow from others.
 *
 * @param step the action, {@link #INITIALLY} or {@link #ALWAYS}
 * @param subject the conjunct or the claim that it is about
 * @param failure what is wrong if it does not follow
 * @param conjuncts those of the invariant that may be used, each with its name
 * @param way the step or the initial state, if it is about one
 */
record Obligation(
        String step, String subject, String failure, Map<Term, String> conjuncts, Optional<Way> way, Term goal) {
    static final String INITIALLY = "Init";
    static final String ALWAYS = "any state";

    List<Term> guards() {
        return way.map(known -> known.guard().conjuncts()).orElse(List.of());
    }
}
