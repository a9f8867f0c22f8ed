package org.lemmata.prover.internal;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.lemmata.prover.internal.smt.Solver;
import org.lemmata.prover.internal.smt.Term;
import org.lemmata.prover.internal.tla.State;
import org.lemmata.prover.internal.tla.Way;
import org.lemmata.prover.internal.values.Axioms;
import org.lemmata.prover.internal.values.Examples;
import org.lemmata.prover.internal.values.Value;

/** The same task at the size that its configuration gives, where the solver can find examples. */
final class SmallSize implements AutoCloseable {
    private static final int STEPS = 20_000_000;

    final Induction induction;
    private final Axioms axioms;
    private final Solver solver = new Solver(true);

    SmallSize(Induction induction, Axioms axioms) {
        this.induction = induction;
        this.axioms = axioms;
    }

    boolean isRefuted(Obligation bare, Set<String> lemmas) {
        return example(induction.lemmas.addTo(bare, lemmas), () -> true).isPresent();
    }

    /** A counterexample to the first that has one. */
    Optional<Proof.Counterexample> refute(List<Obligation> bare, Set<String> lemmas) {
        for (Obligation obligation : bare) {
            Optional<Proof.Counterexample> found =
                    example(induction.lemmas.addTo(obligation, lemmas), () -> counterexample(obligation));
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private Proof.Counterexample counterexample(Obligation obligation) {
        State state = obligation.way().map(Way::state).orElse(induction.invariant.state);
        return new Proof.Counterexample(
                obligation.step(),
                obligation.subject(),
                obligation.failure(),
                String.join(", ", induction.constants.fixed),
                texts(state.now),
                texts(state.next));
    }

    private <T> Optional<T> example(Obligation obligation, Supplier<T> read) {
        if (obligation.goal().isTrue()) {
            return Optional.empty();
        }
        Set<Term> all = new LinkedHashSet<>(induction.constants.assumed);
        all.addAll(obligation.conjuncts().keySet());
        solver.prepare(all);
        all.addAll(obligation.guards());
        all.add(induction.values.terms.not(obligation.goal()));
        all.addAll(axioms.about(all, Optional.empty()).formulas());
        solver.push();
        try {
            return solver.check(all, STEPS) == Solver.Answer.POSSIBLE ? Optional.of(read.get()) : Optional.empty();
        } finally {
            solver.pop();
        }
    }

    private Map<String, String> texts(Map<String, Supplier<Value>> variables) {
        Examples examples = new Examples(induction.values, solver);
        Map<String, String> texts = new TreeMap<>();
        variables.forEach((name, value) -> {
            if (!State.isLeftOut(value)) {
                texts.put(name, examples.text(value.get()));
            }
        });
        return texts;
    }

    @Override
    public void close() {
        solver.close();
    }
}
