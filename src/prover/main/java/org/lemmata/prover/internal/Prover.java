package org.lemmata.prover.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Collectors;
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
    /** After so many obligations have failed, no more are tried. */
    private static final int MOST_GAPS = 3;

    private static final int STEPS_TO_PRUNE = 100_000;

    private final Terms terms = new Terms();
    private final Names names = new Names();
    private final Axioms axioms = new Axioms(terms);
    private final Solver pruner = new Solver(false);
    private final Decider decider = new Decider(terms, axioms);
    private final Context context =
            new Context(terms, formulas -> pruner.check(formulas, STEPS_TO_PRUNE) != Solver.Answer.IMPOSSIBLE);
    private final Map<Task, Shown> invariants = new HashMap<>();
    private final BooleanSupplier isOutOfTime;

    /** What has been shown of some obligations. */
    private static final class Shown {
        final Induction induction;
        final Set<String> trusted = new TreeSet<>();
        final Map<String, Map<String, Set<String>>> needs = new LinkedHashMap<>();
        final List<Obligation> failed = new ArrayList<>();
        final List<String> gaps = new ArrayList<>();
        final List<String> neverEnabled = new ArrayList<>();
        Optional<Proof.Counterexample> counterexample = Optional.empty();
        int count;

        Shown(Induction induction) {
            this.induction = induction;
        }
    }

    public Prover(BooleanSupplier isOutOfTime) {
        this.isOutOfTime = isOutOfTime;
    }

    /** Throws a {@link Refusal} if the task cannot be translated, and a {@link CancellationException} when the time is up. */
    public Proof prove(Task task) {
        task.ownModules().stream()
                .filter(Expression.STANDARD::contains)
                .findFirst()
                .ifPresent(name -> {
                    throw new Refusal("a module of your own that is called " + name + ", as a standard one is");
                });
        Task shared = new Task(
                task.module(),
                task.ownModules(),
                task.behaviour(),
                task.constants(),
                "",
                task.invariant(),
                task.original());
        Shown ofInvariant = invariants.computeIfAbsent(shared, this::proveInvariant);
        Shown ofClaim = new Shown(ofInvariant.induction);
        if (ofInvariant.gaps.isEmpty()) {
            show(task, ofClaim, induction -> induction.ofClaim(task.claim()));
        }
        Constants constants = ofInvariant.induction.constants;
        Map<String, Map<String, List<String>>> needs = new LinkedHashMap<>();
        Stream.of(ofInvariant, ofClaim)
                .forEach(shown -> shown.needs.forEach((subject, bySteps) ->
                        bySteps.forEach((step, used) -> needs.computeIfAbsent(subject, any -> new LinkedHashMap<>())
                                .put(step, List.copyOf(used)))));
        return new Proof(
                constants.any,
                constants.fixed,
                constants.modelValues,
                Stream.of(ofInvariant.trusted, ofClaim.trusted, ofInvariant.induction.trusted)
                        .flatMap(Set::stream)
                        .distinct()
                        .toList(),
                ofInvariant.count + ofClaim.count,
                needs,
                ofInvariant.neverEnabled,
                Stream.concat(ofInvariant.gaps.stream(), ofClaim.gaps.stream()).toList(),
                ofInvariant.counterexample.or(() -> ofClaim.counterexample));
    }

    private Induction induction(Task task, boolean small) {
        return new Induction(task, new Values(context, names, small), axioms, small);
    }

    private Shown proveInvariant(Task task) {
        Shown shown = new Shown(induction(task, false));
        shown.induction.invariant.conjuncts.forEach(
                conjunct -> shown.needs.put(conjunct.name(), new LinkedHashMap<>()));
        show(
                task,
                shown,
                induction -> Stream.concat(
                                induction.ofInvariant().stream(),
                                task.original().stream().flatMap(name -> induction.ofGhosts(name).stream()))
                        .toList());
        if (shown.gaps.isEmpty()) {
            requireExamples(task, shown);
        }
        return shown;
    }

    private void show(Task task, Shown shown, Function<Induction, List<Obligation>> obligations) {
        for (Obligation obligation : obligations.apply(shown.induction)) {
            if (isOutOfTime.getAsBoolean()) {
                throw new CancellationException("The time ran out");
            } else if (shown.gaps.size() < MOST_GAPS && !shown.gaps.contains(obligation.failure())) {
                note(obligation, decider.decide(obligation, shown.induction.constants.assumed), shown);
            }
        }
        if (!shown.gaps.isEmpty()) {
            try (SmallSize small = new SmallSize(induction(task, true), axioms)) {
                shown.counterexample = obligations.apply(small.induction).stream()
                        .filter(obligation -> shown.failed.stream()
                                .anyMatch(failed -> failed.subject().equals(obligation.subject())))
                        .sorted(Comparator.comparing(obligation -> !shown.gaps.contains(obligation.failure())))
                        .map(small::refute)
                        .filter(Optional::isPresent)
                        .findFirst()
                        .flatMap(found -> found);
            }
        }
    }

    private static void note(Obligation obligation, Decider.Decision decision, Shown shown) {
        if (decision.used().isEmpty()) {
            shown.failed.add(obligation);
            shown.gaps.add(obligation.failure());
            return;
        }
        shown.count++;
        shown.trusted.addAll(decision.trusted());
        Set<String> used = shown.needs
                .computeIfAbsent(obligation.subject(), any -> new LinkedHashMap<>())
                .computeIfAbsent(obligation.step(), any -> new TreeSet<>());
        decision.used().get().stream()
                .map(obligation.conjuncts()::get)
                .filter(Objects::nonNull)
                .forEach(used::add);
    }

    /** A proof from a contradiction would show nothing. So what can happen at the small size must not be refuted at any size. */
    private void requireExamples(Task task, Shown shown) {
        Induction any = shown.induction;
        try (SmallSize small = new SmallSize(induction(task, true), axioms)) {
            if (small.induction.starts.stream().noneMatch(way -> small.isPossible(way, Map.of()))) {
                shown.gaps.add("no initial state was found that satisfies the assumptions");
            }
            Set<String> possible = new HashSet<>();
            small.induction.steps.stream()
                    .filter(way -> !possible.contains(small.induction.nameOf(way))
                            && small.isPossible(way, small.induction.hypotheses))
                    // A test of every process's label, as in PlusCal's Terminating, names a step only at the small
                    // size.
                    .forEach(way -> possible.addAll(List.of(small.induction.nameOf(way), way.action())));
            any.steps.stream()
                    .collect(Collectors.groupingBy(any::nameOf, LinkedHashMap::new, Collectors.toList()))
                    .forEach((step, ways) -> {
                        if (!possible.contains(step)) {
                            shown.neverEnabled.add(step);
                        } else if (ways.stream()
                                .allMatch(way -> decider.contradicts(
                                        new Obligation(step, "", "", any.hypotheses, Optional.of(way), terms.no),
                                        any.constants.assumed))) {
                            shown.gaps.add(step + " can happen at the small size, and yet is found to be impossible");
                        }
                    });
        }
    }

    @Override
    public void close() {
        decider.close();
        pruner.close();
    }
}
