package org.lemmata.prover.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.lemmata.prover.internal.smt.Term;
import org.lemmata.prover.internal.tla.Way;

/**
 * A formula that must follow from others.
 *
 * @param step the action, {@link #INITIALLY} or {@link #ALWAYS}
 * @param subject the conjunct or the claim that it is about
 * @param failure what is wrong if it does not follow
 * @param conjuncts what may be used of the state, each with the name of the conjunct or the lemma that says it
 * @param ofWay the same for what lemmas say of its way
 * @param way the step or the initial state, if it is about one
 */
record Obligation(
        String step,
        String subject,
        String failure,
        Map<Term, String> conjuncts,
        Map<Term, String> ofWay,
        Optional<Way> way,
        Term goal) {
    static final String INITIALLY = "Init";
    static final String ALWAYS = "any state";

    Obligation(String step, String subject, String failure, Map<Term, String> conjuncts, Optional<Way> way, Term goal) {
        this(step, subject, failure, conjuncts, Map.of(), way, goal);
    }

    /** Picks obligations, so that the others need not be worked out. */
    @FunctionalInterface
    interface Filter {
        Filter ALL = (step, subject) -> true;

        boolean wants(String step, String subject);

        default List<Obligation> among(List<Obligation> all) {
            return all.stream().filter(each -> wants(each.step, each.subject)).toList();
        }
    }

    /** Picks those about the same step and subject. */
    Filter alike() {
        return (itsStep, itsSubject) -> step.equals(itsStep) && subject.equals(itsSubject);
    }

    /** All that is known of its way. */
    List<Term> guards() {
        return Stream.concat(way.stream().flatMap(known -> known.guard().conjuncts().stream()), ofWay.keySet().stream())
                .toList();
    }

    /** The conjunct or the lemma that says it, if one does. */
    Optional<String> sourceOf(Term formula) {
        return Optional.ofNullable(conjuncts.getOrDefault(formula, ofWay.get(formula)));
    }

    Obligation given(Map<Term, String> ofState, Map<Term, String> ofItsWay) {
        return new Obligation(step, subject, failure, ofState, ofItsWay, way, goal);
    }

    Obligation without(Set<Term> formulas) {
        Map<Term, String> rest = new LinkedHashMap<>(conjuncts);
        rest.keySet().removeAll(formulas);
        return given(rest, ofWay);
    }
}
