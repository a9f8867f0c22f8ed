package org.lemmata.prover.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lemmata.prover.internal.smt.Solver;
import org.lemmata.prover.internal.smt.Term;
import org.lemmata.prover.internal.smt.Terms;
import org.lemmata.prover.internal.tla.Way;
import org.lemmata.prover.internal.values.Axioms;

/** Asks the solver whether obligations follow, and remembers what each needed, since many have the same goal. */
final class Decider implements AutoCloseable {
    /** In the solver's own steps. The first try is made with what earlier obligations have left in it, and the second afresh. */
    private static final int FIRST_TRY = 300_000;

    private static final int SECOND_TRY = 20_000_000;

    private final Terms terms;
    private final Axioms axioms;
    private final BooleanSupplier isOutOfTime;
    private final Map<Term, List<Set<Term>>> known = new HashMap<>();

    /** For each conjunct, those that have helped to keep it so far. They are tried first. */
    private final Map<String, Set<String>> useful = new HashMap<>();

    private Solver solver = new Solver(false);
    private List<Term> base = List.of();

    /** @param used the names of the conjuncts and lemmas that an obligation follows from */
    record Decision(Set<String> used, Set<String> trusted) {}

    Decider(Terms terms, Axioms axioms, BooleanSupplier isOutOfTime) {
        this.terms = terms;
        this.axioms = axioms;
        this.isOutOfTime = isOutOfTime;
    }

    /** Empty if it is not shown to follow. The second try is made only if it {@code mayFollow}. */
    Optional<Decision> decide(Obligation obligation, List<Term> assumed, BooleanSupplier mayFollow) {
        if (isOutOfTime.getAsBoolean()) {
            throw new CancellationException("The time ran out");
        } else if (obligation.goal().isTrue()) {
            return Optional.of(new Decision(Set.of(), Set.of()));
        }
        Term denial = terms.not(obligation.goal());
        List<Term> lasting = Stream.concat(assumed.stream(), obligation.conjuncts().keySet().stream())
                .toList();
        Set<Term> all = new LinkedHashSet<>(lasting);
        all.addAll(obligation.guards());
        all.add(denial);
        Axioms.Facts facts = axioms.about(all, obligation.way().flatMap(Way::actor));
        all.addAll(facts.formulas());
        List<Set<Term>> earlier = known.computeIfAbsent(denial, any -> new ArrayList<>());
        Optional<Set<Term>> used = earlier.stream().filter(all::containsAll).findFirst();
        if (used.isEmpty()) {
            Set<String> likely = useful.computeIfAbsent(
                    obligation.subject(), subject -> new HashSet<>(List.of(subject, Induction.LOOPS_END)));
            Set<Term> few = new LinkedHashSet<>(all);
            few.removeIf(formula -> obligation
                    .sourceOf(formula)
                    .filter(name -> !likely.contains(name))
                    .isPresent());
            used = quickly(lasting, few)
                    .or(() -> quickly(lasting, all))
                    .or(() -> mayFollow.getAsBoolean() ? afresh(all) : Optional.empty());
            used.ifPresent(formulas -> {
                earlier.add(formulas);
                likely.addAll(sources(obligation, formulas));
            });
        }
        return used.map(formulas -> new Decision(sources(obligation, formulas), facts.trusted()));
    }

    private static Set<String> sources(Obligation obligation, Set<Term> formulas) {
        return formulas.stream()
                .flatMap(formula -> obligation.sourceOf(formula).stream())
                .collect(Collectors.toSet());
    }

    private Optional<Set<Term>> quickly(List<Term> lasting, Set<Term> all) {
        if (!lasting.containsAll(base)) {
            solver.close();
            solver = new Solver(false);
        }
        base = lasting;
        solver.prepare(lasting);
        solver.push();
        Optional<Set<Term>> used = refute(solver, all, FIRST_TRY);
        solver.pop();
        return used;
    }

    private static Optional<Set<Term>> afresh(Set<Term> all) {
        try (Solver fresh = new Solver(true)) {
            return refute(fresh, all, SECOND_TRY);
        }
    }

    private static Optional<Set<Term>> refute(Solver solver, Set<Term> all, int steps) {
        return solver.check(all, steps) == Solver.Answer.IMPOSSIBLE ? Optional.of(solver.used()) : Optional.empty();
    }

    /** Whether formulas are quickly seen to contradict each other, or what is known of their operators. */
    boolean contradicts(Obligation obligation, List<Term> assumed) {
        List<Term> lasting = Stream.concat(assumed.stream(), obligation.conjuncts().keySet().stream())
                .toList();
        Set<Term> all = new LinkedHashSet<>(lasting);
        all.addAll(obligation.guards());
        all.addAll(axioms.about(all, obligation.way().flatMap(Way::actor)).formulas());
        solver.push();
        boolean contradicts = refute(solver, all, FIRST_TRY / 10).isPresent();
        solver.pop();
        return contradicts;
    }

    @Override
    public void close() {
        solver.close();
    }
}
