package org.lemmata.prover.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.lemmata.prover.internal.smt.Term;
import org.lemmata.prover.internal.smt.Terms;
import org.lemmata.prover.internal.tla.Actions;
import org.lemmata.prover.internal.tla.Evaluator;
import org.lemmata.prover.internal.tla.Expression;
import org.lemmata.prover.internal.tla.State;
import org.lemmata.prover.internal.tla.Way;
import org.lemmata.prover.internal.values.Axioms;
import org.lemmata.prover.internal.values.Context;
import org.lemmata.prover.internal.values.Refusal;
import org.lemmata.prover.internal.values.Value;
import org.lemmata.prover.internal.values.Values;

/** Works out what must be shown for a task. */
final class Induction {
    static final String DEFINED = "well defined";
    static final String LOOPS_END = "(a recursion ends)";

    final Values values;
    final Constants constants;
    final Invariant invariant;
    final Lemmas lemmas;
    final List<Way> starts;
    final List<Way> steps = new ArrayList<>();
    final Map<Term, String> hypotheses = new LinkedHashMap<>();

    /** That the recursive functions in its steps end. */
    final Set<String> trusted = new TreeSet<>();

    private final Task task;
    private final Evaluator evaluator;
    private final Terms terms;
    private final List<Obligation> definedness = new ArrayList<>();
    private final Map<String, List<Obligation>> ghosts = new HashMap<>();
    private final Map<String, Boolean> shared = new HashMap<>();

    Induction(Task task, Values values, Axioms axioms, boolean small) {
        this.task = task;
        this.values = values;
        terms = values.terms;
        evaluator = new Evaluator(values, axioms);
        constants = new Constants(evaluator, task.subject(), small);
        invariant = new Invariant(evaluator, task.subject().module(), task.invariant());
        for (Invariant.Conjunct conjunct : invariant.conjuncts) {
            conjunct.parts()
                    .forEach(part -> require(
                            Obligation.ALWAYS,
                            part.needs(),
                            new LinkedHashMap<>(hypotheses),
                            Optional.empty(),
                            definedness));
            conjunct.formula().conjuncts().forEach(formula -> hypotheses.putIfAbsent(formula, conjunct.name()));
        }
        starts = starts(task.subject().behaviour());
        steps.addAll(steps(task.subject().behaviour(), invariant.state));
        lemmas = new Lemmas(evaluator, task.subject().module(), invariant.state, starts, steps);
        requireValues(invariant.state.now.keySet(), starts, steps);
    }

    private void requireValues(Set<String> variables, List<Way> initial, List<Way> later) {
        for (Way way : Stream.concat(initial.stream().map(this::asStep), later.stream())
                .toList()) {
            variables.stream()
                    .filter(variable -> !way.state().next.containsKey(variable))
                    .findFirst()
                    .ifPresent(variable -> {
                        throw new Refusal(way.action() + ", which gives " + variable + " no value");
                    });
        }
    }

    private Way asStep(Way start) {
        return new Way(
                start.action(), start.guard(), new State(Map.of(), start.state().now), start.chosen(), start.leaves());
    }

    private Behaviour specification(String name) {
        Behaviour parts = Behaviour.of(evaluator, Behaviour.named(task.subject().module(), name));
        if (parts.steps().size() != 1) {
            throw Behaviour.named(task.subject().module(), name)
                    .refusal("a specification that has not just one [][Next]_vars");
        }
        return parts;
    }

    private List<Way> starts(List<String> names) {
        List<Expression> initial = names.size() == 1
                ? specification(names.get(0)).initial()
                : List.of(Behaviour.named(task.subject().module(), names.get(0)));
        Actions.Ways ways = Actions.initial(evaluator, initial, invariant.leftOut);
        require(Obligation.INITIALLY, ways.needs(), Map.of(), Optional.empty(), definedness);
        return ways.all();
    }

    private List<Way> steps(List<String> names, State before) {
        Optional<Expression> square = names.size() == 1
                ? Optional.of(specification(names.get(0)).steps().get(0))
                : Optional.empty();
        Expression next = square.map(both -> both.argument(0))
                .orElseGet(() -> Behaviour.named(task.subject().module(), names.get(1)));
        Actions.Ways ways = Actions.steps(evaluator, next, before, invariant.leftOut);
        Map<String, Term> needs = new LinkedHashMap<>();
        Map<Term, String> untrusting = new LinkedHashMap<>(hypotheses);
        untrusting.values().removeIf(LOOPS_END::equals);
        ways.needs().forEach((what, need) -> {
            if (what.startsWith(Axioms.ENDLESS)) {
                trusted.add("that the recursion" + what.substring(Axioms.ENDLESS.length()) + " ends");
                need.conjuncts().forEach(formula -> hypotheses.putIfAbsent(formula, LOOPS_END));
            } else if (what.startsWith(Axioms.ASTRAY)) {
                // To trust that it ends would be to trust this too.
                require(Obligation.ALWAYS, Map.of(what, need), untrusting, Optional.empty(), definedness);
            } else {
                needs.put(what, need);
            }
        });
        require(Obligation.ALWAYS, needs, hypotheses, Optional.empty(), definedness);
        return Stream.concat(
                        ways.all().stream(),
                        square
                                .map(both -> Actions.stuttering(evaluator, both.argument(1), before, invariant.leftOut))
                                .stream())
                .toList();
    }

    private static void require(
            String step, Map<String, Term> needs, Map<Term, String> given, Optional<Way> way, List<Obligation> all) {
        needs.forEach((what, need) -> all.add(
                new Obligation(step, DEFINED, "it is not shown that this cannot be: " + what, given, way, need)));
    }

    /** Its action's name, unless that action has the steps of several labels, as Machine's has. */
    String nameOf(Way way) {
        boolean isShared = shared.computeIfAbsent(
                way.action(),
                action -> steps.stream()
                                .filter(each -> each.action().equals(action))
                                .map(this::labelOf)
                                .distinct()
                                .count()
                        != 1);
        return isShared ? labelOf(way) : way.action();
    }

    /** The label at which the process stands, if the way tests that. */
    private String labelOf(Way way) {
        return way.guard().conjuncts().stream()
                .filter(test -> test.is("=")
                        && test.arguments()
                                .get(0)
                                .symbol()
                                .filter(name -> name.startsWith("value of pc "))
                                .isPresent())
                .flatMap(test -> test.arguments().get(1).number().stream())
                .map(values::textOf)
                .findFirst()
                .orElse(way.action());
    }

    /** That the invariant holds at first, that each step keeps it, and that any ghosts do no harm. */
    List<Obligation> ofInvariant(Obligation.Filter filter) {
        List<Obligation> all = new ArrayList<>();
        starts.forEach(way -> holdsIn(way, Obligation.INITIALLY, filter, all));
        all.addAll(definedness);
        steps.forEach(way -> holdsIn(way, nameOf(way), filter, all));
        task.original().ifPresent(original -> all.addAll(ghosts.computeIfAbsent(original, this::ofGhosts)));
        return filter.among(withConstants(all));
    }

    /** A constant is evaluated when it is first used, so this comes last. */
    private List<Obligation> withConstants(List<Obligation> all) {
        require(Obligation.INITIALLY, constants.needs, Map.of(), Optional.empty(), all);
        return all;
    }

    private void holdsIn(Way way, String step, Obligation.Filter filter, List<Obligation> all) {
        boolean isStep = !starts.contains(way);
        State state = isStep ? way.state().primed() : way.state();
        Map<Term, String> given = isStep ? hypotheses : Map.of();
        for (Invariant.Conjunct conjunct : invariant.conjuncts) {
            if (!filter.wants(step, conjunct.name())) {
                continue;
            }
            for (Invariant.Part part : conjunct.parts()) {
                // The state before a step is made to fit its shapes, so that says nothing of their being well defined
                // after it.
                Context.Checked<Term> after = values.context.apart(
                        way.guard(),
                        () -> conjunct.givesShape()
                                ? evaluator.truth(part.expression(), state)
                                : values.context.quietly(() -> evaluator.truth(part.expression(), state)));
                if (!isStep
                        || !after.value().equals(part.before())
                        || !after.needs().isEmpty()) {
                    Term goal = terms.and(
                            after.value(), terms.and(List.copyOf(after.needs().values())));
                    String failure = isStep
                            ? step + " is not shown to keep " + conjunct.name()
                            : conjunct.name() + " is not shown to hold at first";
                    all.add(new Obligation(step, conjunct.name(), failure, given, Optional.of(way), goal));
                }
            }
        }
    }

    /** That the invariant implies the claim. */
    List<Obligation> ofClaim(String name, Obligation.Filter filter) {
        Behaviour claim =
                Behaviour.ofClaim(evaluator, Behaviour.named(task.subject().module(), name));
        List<Obligation> all = new ArrayList<>();
        claim.initial()
                .forEach(formula -> starts.forEach(
                        way -> implied(name, formula, Obligation.INITIALLY, Map.of(), Optional.of(way), all)));
        claim.always().forEach(formula -> implied(name, formula, Obligation.ALWAYS, hypotheses, Optional.empty(), all));
        claim.steps()
                .forEach(formula -> steps.stream()
                        .filter(way -> filter.wants(nameOf(way), name) || filter.wants(nameOf(way), DEFINED))
                        .forEach(way -> implied(name, formula, nameOf(way), hypotheses, Optional.of(way), all)));
        return filter.among(withConstants(all));
    }

    private void implied(
            String name,
            Expression formula,
            String step,
            Map<Term, String> given,
            Optional<Way> way,
            List<Obligation> all) {
        Context.Checked<Term> truth = values.context.apart(
                way.map(Way::guard).orElse(terms.yes),
                () -> evaluator.truth(formula, way.map(Way::state).orElse(invariant.state)));
        String failure = "the invariant is not shown to give " + name + (way.isPresent() ? " in " + step : "");
        all.add(new Obligation(step, name, failure, given, way, truth.value()));
        require(step, truth.needs(), given, way, all);
    }

    /** That ghost variables forbid no initial state and no step of the original. */
    private List<Obligation> ofGhosts(String original) {
        List<Obligation> all = new ArrayList<>();
        int before = definedness.size();
        List<Way> realStarts = starts(List.of(original));
        // A variable that the original reads or sets anywhere is no ghost. So it must say what becomes of that
        // everywhere.
        Set<String> own = new TreeSet<>();
        realStarts.forEach(way -> own.addAll(way.state().now.keySet()));
        Map<String, Supplier<Value>> visible = new LinkedHashMap<>(invariant.state.now);
        visible.replaceAll((variable, value) -> own.contains(variable) ? value : State.NOT_INITIALISED);
        List<Way> realSteps = steps(List.of(original), new State(visible, Map.of())).stream()
                .map(way -> new Way(
                        way.action(),
                        way.guard(),
                        new State(invariant.state.now, way.state().next),
                        way.chosen(),
                        way.leaves()))
                .toList();
        realSteps.forEach(way -> own.addAll(way.state().next.keySet()));
        requireValues(own, realStarts, realSteps);
        for (Way real : realStarts) {
            Term covered =
                    covered(asStep(real), starts.stream().map(this::asStep).toList());
            all.add(new Obligation(
                    Obligation.INITIALLY,
                    original,
                    "the ghosts may forbid an initial state of " + original,
                    Map.of(),
                    Optional.of(real),
                    covered));
        }
        for (Way real : realSteps) {
            Term stutters = agree(real, unchanged());
            all.add(new Obligation(
                    nameOf(real),
                    original,
                    "the ghosts may block " + nameOf(real),
                    hypotheses,
                    Optional.of(real),
                    terms.or(stutters, covered(real, steps))));
        }
        List<Obligation> more = definedness.subList(before, definedness.size());
        all.addAll(more);
        more.clear();
        return all;
    }

    private Term covered(Way real, List<Way> withGhosts) {
        Set<Term> known = new HashSet<>(real.guard().conjuncts());
        List<Way> alike = withGhosts.stream()
                .filter(way -> way.leaves().containsAll(real.leaves()))
                .toList();
        // Those that passed the same tests are the ones that matter, and to compare states with all the others is slow.
        List<Way> same = alike.stream()
                .filter(way -> Set.copyOf(way.guard().conjuncts()).containsAll(known))
                .toList();
        return terms.or((!same.isEmpty() ? same : !alike.isEmpty() ? alike : withGhosts)
                .stream()
                        .map(way -> terms.and(
                                terms.and(way.guard().conjuncts().stream()
                                        .filter(guard -> !known.contains(guard))
                                        .toList()),
                                agree(real, way.state())))
                        .toList());
    }

    private State unchanged() {
        Map<String, Supplier<Value>> next = new LinkedHashMap<>(invariant.state.now);
        invariant.leftOut.forEach(variable -> next.put(variable, State.LEFT_OUT_UNCHANGED));
        return new State(Map.of(), next);
    }

    /** Of a variable that is left out, a claim can learn only that it is unchanged. So only that has to be true of the real step. */
    private Term agree(Way real, State other) {
        List<Term> equalities = new ArrayList<>();
        real.state()
                .next
                .forEach((variable, value) -> equalities.add(
                        State.isLeftOut(value)
                                ? terms.truth(State.LEFT_OUT.equals(other.next.get(variable))
                                        || value.equals(State.LEFT_OUT_UNCHANGED))
                                : values.context
                                        .apart(
                                                real.guard(),
                                                () -> values.equal(
                                                        value.get(),
                                                        requireNonNull(other.next.get(variable))
                                                                .get()))
                                        .value()));
        return terms.and(equalities);
    }
}
