package org.lemmata.prover.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.lemmata.prover.internal.smt.Solver;
import org.lemmata.prover.internal.smt.Terms;
import org.lemmata.prover.internal.tla.Expression;
import org.lemmata.prover.internal.values.Axioms;
import org.lemmata.prover.internal.values.Context;
import org.lemmata.prover.internal.values.Names;
import org.lemmata.prover.internal.values.Refusal;
import org.lemmata.prover.internal.values.Values;

/** Proves tasks, one after another. What they have in common is shown once. */
public final class Prover implements AutoCloseable {
    private static final int STEPS_TO_PRUNE = 100_000;

    private final Terms terms = new Terms();
    private final Names names = new Names();
    private final Axioms axioms = new Axioms(terms);
    private final Solver pruner = new Solver(false);
    private final Context context =
            new Context(terms, formulas -> pruner.check(formulas, STEPS_TO_PRUNE) != Solver.Answer.IMPOSSIBLE);
    private final Decider decider;
    private final Map<Task, Basis> bases = new HashMap<>();
    private final Map<Theorem, Proof> proved = new HashMap<>();

    private record Theorem(Subject subject, String claim) {}

    /** An invariant at any size and at the small one, and the attempts at it, by the lemmas that each was given. */
    private record Basis(Induction any, SmallSize small, Map<List<String>, OfInvariant> attempts) {}

    private record OfInvariant(Attempt attempt, List<String> neverEnabled) {}

    public Prover(BooleanSupplier isOutOfTime) {
        decider = new Decider(terms, axioms, isOutOfTime);
    }

    /**
     * Throws a {@link Refusal} if the task cannot be translated, and a {@link CancellationException} when the time is up.
     *
     * @param otherSizes more values of the constants, at which to seek a counterexample if the subject's own have none
     */
    public Proof prove(Task task, List<Map<String, String>> otherSizes) {
        task.subject().ownModules().stream()
                .filter(Expression.STANDARD::contains)
                .findFirst()
                .ifPresent(name -> {
                    throw new Refusal("a module of your own that is called " + name + ", as a standard one is");
                });
        task.lemmas().forEach(lemma -> proofOf(task, lemma));
        Basis basis = bases.computeIfAbsent(
                new Task(task.subject(), "", task.invariant(), task.original(), List.of()),
                shared -> new Basis(induction(shared, false), smallSize(shared), new LinkedHashMap<>()));
        List<String> lemmas = task.lemmas();
        OfInvariant ofInvariant = ofInvariant(task, basis, lemmas, otherSizes);
        List<Attempt> attempts = new ArrayList<>(List.of(ofInvariant.attempt));
        if (ofInvariant.attempt.gaps.isEmpty()) {
            Attempt ofClaim = new Attempt(
                    decider,
                    basis.any,
                    basis.small,
                    (induction, filter) -> induction.ofClaim(task.claim(), filter),
                    lemmas);
            finish(task, ofClaim, basis, Optional.of(ofInvariant.attempt), otherSizes);
            attempts.add(ofClaim);
        }
        Proof proof = proof(task, basis.any, attempts, ofInvariant.neverEnabled);
        if (proof.gaps().isEmpty()) {
            proved.put(new Theorem(task.subject(), task.claim()), proof);
        }
        return proof;
    }

    private Proof proofOf(Task task, String lemma) {
        return Optional.ofNullable(proved.get(new Theorem(task.subject(), lemma)))
                .orElseThrow(() -> new IllegalArgumentException(lemma + " has not been proved"));
    }

    private Induction induction(Task task, boolean small) {
        return new Induction(task, new Values(context, names, small), axioms, small);
    }

    private SmallSize smallSize(Task task) {
        return new SmallSize(induction(task, true), axioms);
    }

    /** An earlier success will do, if it needs no other lemmas than these. */
    private OfInvariant ofInvariant(Task task, Basis basis, List<String> lemmas, List<Map<String, String>> otherSizes) {
        return basis.attempts.values().stream()
                .filter(earlier -> earlier.attempt.gaps.isEmpty() && lemmas.containsAll(earlier.attempt.lemmas))
                .findFirst()
                .orElseGet(() -> basis.attempts.computeIfAbsent(lemmas, any -> {
                    Attempt attempt = new Attempt(decider, basis.any, basis.small, Induction::ofInvariant, lemmas);
                    finish(task, attempt, basis, Optional.empty(), otherSizes);
                    if (!attempt.gaps.isEmpty()) {
                        return new OfInvariant(attempt, List.of());
                    }
                    Vacuity vacuity = Vacuity.of(basis.any, basis.small, decider, attempt.lemmas);
                    attempt.gaps.addAll(vacuity.gaps());
                    return new OfInvariant(attempt, vacuity.neverEnabled());
                }));
    }

    /** Runs an attempt, and then finds out why it succeeds or fails. What an earlier one has found out is not sought again. */
    private void finish(
            Task task, Attempt attempt, Basis basis, Optional<Attempt> earlier, List<Map<String, String>> otherSizes) {
        attempt.run();
        if (attempt.gaps.isEmpty()) {
            attempt.dropUnneeded(earlier.map(first -> first.lemmas).orElse(Set.of()));
            Stream.concat(basis.any.invariant.removable().stream(), attempt.lemmas.stream())
                    .filter(name -> earlier.filter(first -> first.without.containsKey(name))
                            .isEmpty())
                    .forEach(attempt::explain);
            return;
        }
        for (Map<String, String> size : otherSizes) {
            if (attempt.counterexample.isEmpty()) {
                refuteAt(new Task(task.subject().at(size), "", task.invariant(), task.original(), List.of()), attempt);
            }
        }
    }

    private void refuteAt(Task resized, Attempt attempt) {
        try (SmallSize other = smallSize(resized)) {
            attempt.refuteAt(other);
        } catch (Refusal e) {
            // Another model's constants may name what this module lacks. There is then no counterexample at that size.
        }
    }

    private Proof proof(Task task, Induction induction, List<Attempt> attempts, List<String> neverEnabled) {
        Map<String, Map<String, List<String>>> needs = new LinkedHashMap<>();
        Map<String, Proof.Counterexample> without = new LinkedHashMap<>();
        induction.invariant.conjuncts.forEach(conjunct -> needs.put(conjunct.name(), new LinkedHashMap<>()));
        Set<String> trusted = new LinkedHashSet<>();
        for (Attempt attempt : attempts) {
            attempt.addNeeds(needs);
            without.putAll(attempt.without);
            attempt.trusted().forEach(trusted::add);
        }
        List<String> lemmas = task.lemmas().stream()
                .filter(lemma -> attempts.stream().anyMatch(attempt -> attempt.lemmas.contains(lemma)))
                .toList();
        lemmas.forEach(lemma -> trusted.addAll(proofOf(task, lemma).trusted()));
        trusted.addAll(induction.trusted);
        return new Proof(
                induction.constants.any,
                induction.constants.fixed,
                induction.constants.modelValues,
                List.copyOf(trusted),
                attempts.stream().mapToInt(Attempt::count).sum(),
                needs,
                lemmas,
                without,
                neverEnabled,
                attempts.stream().flatMap(attempt -> attempt.gaps.stream()).toList(),
                attempts.stream()
                        .flatMap(attempt -> attempt.counterexample.stream())
                        .findFirst());
    }

    @Override
    public void close() {
        bases.values().forEach(basis -> basis.small.close());
        decider.close();
        pruner.close();
    }
}
