package org.lemmata.prover.internal;

import java.util.LinkedHashSet;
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

    /** Whether a way can be taken, from a state in which these conjuncts hold. */
    boolean isPossible(Way way, Map<Term, String> conjuncts) {
        return example(new Obligation("", "", "", conjuncts, Optional.of(way), induction.values.terms.no), () -> true)
                .isPresent();
    }

    Optional<Proof.Counterexample> refute(Obligation obligation) {
        return example(obligation, () -> {
            State state = obligation.way().map(Way::state).orElse(induction.invariant.state);
            return new Proof.Counterexample(
                    obligation.step(),
                    obligation.subject(),
                    String.join(", ", induction.constants.fixed),
                    texts(state.now),
                    texts(state.next));
        });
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
