package org.lemmata.prover.internal.values;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lemmata.prover.internal.smt.Term;
import org.lemmata.prover.internal.smt.Terms;

/**
 * Where an evaluation stands: what is known there, and what it has needed so far to be well defined. TLC would stop with an
 * error where a need is not met, so each must be proved.
 */
public final class Context {
    public final Terms terms;
    private final Predicate<List<Term>> possible;
    private final Map<List<Term>, Boolean> answers = new HashMap<>();
    private Term known;

    /** By what would be wrong, and where. Null if nobody asks. */
    private @Nullable Map<String, Term> needs;

    private String place = "";
    private boolean prunes;

    /** A result, and what it needs. */
    public record Checked<T>(T value, Map<String, Term> needs) {}

    /** @param possible false only if the formulas cannot all hold */
    public Context(Terms terms, Predicate<List<Term>> possible) {
        this.terms = terms;
        this.possible = possible;
        known = terms.yes;
    }

    public Term known() {
        return known;
    }

    boolean isChecking() {
        return needs != null;
    }

    public void at(String where) {
        place = where;
    }

    public void need(Term condition, String otherwise) {
        add(otherwise + " at " + place, condition);
    }

    public void add(String what, Term condition) {
        if (needs != null && !condition.isTrue()) {
            needs.merge(what, condition, (one, other) -> terms.and(one, other));
        }
    }

    /** Evaluates with just this known, and keeps the needs apart. */
    public <T> Checked<T> apart(Term given, Supplier<T> work) {
        Map<String, Term> own = new LinkedHashMap<>();
        return new Checked<>(with(given, own, work), own);
    }

    /** For what has been shown to be well defined elsewhere. */
    public <T> T quietly(Supplier<T> work) {
        return with(known, null, work);
    }

    private <T> T with(Term given, @Nullable Map<String, Term> own, Supplier<T> work) {
        Term knownBefore = known;
        Map<String, Term> needsBefore = needs;
        String placeBefore = place;
        known = given;
        needs = own;
        try {
            return work.get();
        } finally {
            known = knownBefore;
            needs = needsBefore;
            place = placeBefore;
        }
    }

    /** Evaluates what matters only if a guard holds. */
    public <T> T under(Term guard, Supplier<T> work) {
        return under(guard, List::of, work);
    }

    /** The same for all values of some variables. */
    <T> T under(Term guard, Supplier<List<Term>> bound, Supplier<T> work) {
        if (needs == null) {
            return with(terms.and(known, guard), null, work);
        }
        Checked<T> checked = apart(terms.and(known, guard), work);
        checked.needs.forEach(
                (what, condition) -> add(what, terms.forAll(bound.get(), terms.implies(guard, condition))));
        return checked.value;
    }

    /** Evaluates with the solver's help in leaving out the cases that cannot be. */
    public <T> T pruning(boolean on, Supplier<T> work) {
        boolean before = prunes;
        prunes = on;
        try {
            return work.get();
        } finally {
            prunes = before;
        }
    }

    boolean mayKeep(Term guard) {
        return prunes ? mayHold(guard) : !guard.isFalse();
    }

    /** False only if it cannot hold here. */
    public boolean mayHold(Term guard) {
        Term all = terms.and(known, guard);
        if (all.isFalse() || all.equals(known)) {
            return !all.isFalse();
        }
        List<Term> ground = all.conjuncts().stream()
                .filter(part -> !part.hasQuantifier() && part.freeVariables().isEmpty())
                .toList();
        return answers.computeIfAbsent(ground, possible::test);
    }
}
