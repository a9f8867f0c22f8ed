package org.lemmata.prover.internal;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.lemmata.prover.internal.smt.Term;
import org.lemmata.prover.internal.tla.Evaluator;
import org.lemmata.prover.internal.tla.Expression;
import org.lemmata.prover.internal.tla.State;
import org.lemmata.prover.internal.tla.Way;
import org.lemmata.prover.internal.values.Context;
import org.lemmata.prover.internal.values.Refusal;
import tla2sany.semantic.ModuleNode;

/**
 * What proved claims say of the states and the steps of an induction. They hold of all that can be reached, which is all that
 * the induction has to cover. Of a step of the specification without its ghosts, they say nothing.
 */
final class Lemmas {
    /** Why a lemma could not be stated, such as that it reads a variable which the invariant leaves out. */
    final Map<String, String> refused = new HashMap<>();

    private final Evaluator evaluator;
    private final ModuleNode module;
    private final State state;
    private final List<Way> starts;
    private final List<Way> steps;
    private final Map<About, List<Term>> known = new HashMap<>();

    /** A way, or else the state before any step. */
    private record About(String lemma, Optional<Way> way) {}

    Lemmas(Evaluator evaluator, ModuleNode module, State state, List<Way> starts, List<Way> steps) {
        this.evaluator = evaluator;
        this.module = module;
        this.state = state;
        this.starts = starts;
        this.steps = steps;
    }

    Obligation addTo(Obligation obligation, Collection<String> lemmas) {
        if (lemmas.isEmpty() || obligation.goal().isTrue()) {
            return obligation;
        }
        Map<Term, String> ofState = new LinkedHashMap<>(obligation.conjuncts());
        Map<Term, String> ofWay = new LinkedHashMap<>();
        for (String lemma : lemmas) {
            if (!obligation.step().equals(Obligation.INITIALLY)) {
                facts(new About(lemma, Optional.empty())).forEach(formula -> ofState.putIfAbsent(formula, lemma));
            }
            if (obligation.way().isPresent()) {
                facts(new About(lemma, obligation.way())).forEach(formula -> ofWay.putIfAbsent(formula, lemma));
            }
        }
        ofWay.keySet().removeAll(ofState.keySet());
        return obligation.given(ofState, ofWay);
    }

    private List<Term> facts(About about) {
        return known.computeIfAbsent(about, any -> {
            try {
                return translate(Behaviour.ofClaim(evaluator, Behaviour.named(module, about.lemma)), about.way)
                        .flatMap(formula -> formula.conjuncts().stream())
                        .toList();
            } catch (Refusal e) {
                refused.put(about.lemma, String.valueOf(e.getMessage()));
                return List.of();
            }
        });
    }

    private Stream<Term> translate(Behaviour claim, Optional<Way> about) {
        if (about.isEmpty()) {
            return truths(claim.always(), evaluator.values.terms.yes, state);
        }
        Way way = about.get();
        if (starts.contains(way)) {
            return Stream.concat(
                    truths(claim.initial(), way.guard(), way.state()),
                    truths(claim.always(), way.guard(), way.state()));
        } else if (steps.contains(way)) {
            return Stream.concat(
                    truths(claim.steps(), way.guard(), way.state()),
                    truths(claim.always(), way.guard(), way.state().primed()));
        }
        return Stream.empty();
    }

    /** A lemma's own proof has shown that it is well defined. */
    private Stream<Term> truths(List<Expression> formulas, Term given, State in) {
        Context context = evaluator.values.context;
        return formulas.stream()
                .map(formula -> context.apart(given, () -> context.quietly(() -> evaluator.truth(formula, in)))
                        .value());
    }
}
