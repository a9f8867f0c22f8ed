package org.lemmata.prover.internal.tla;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.lemmata.prover.internal.smt.Term;
import org.lemmata.prover.internal.smt.Terms;
import org.lemmata.prover.internal.values.Context;
import org.lemmata.prover.internal.values.Refusal;
import org.lemmata.prover.internal.values.SetValue;
import org.lemmata.prover.internal.values.Unknowns;
import org.lemmata.prover.internal.values.Value;
import org.lemmata.prover.internal.values.Values;
import tla2sany.semantic.LevelConstants;

/** Finds the ways through an action or an initial predicate. As in TLC, it gives variables their values from left to right. */
public final class Actions {
    private enum Purpose {
        INITIAL,
        STEP,
        /** Only the guards are wanted, so a variable's value is worked out only if one reads it. */
        ENABLING
    }

    private static final int MOST_WAYS = 20_000;

    private final Evaluator evaluator;
    private final Values values;
    private final Terms terms;
    private final Purpose purpose;
    private final Set<String> leftOut;
    private final Unknowns unknowns;
    private final Map<String, Term> needs = new LinkedHashMap<>();
    private int forks;

    /** The ways, and what they need to be well defined. */
    public record Ways(List<Way> all, Map<String, Term> needs) {}

    private Actions(Evaluator evaluator, Purpose purpose, Set<String> leftOut, Unknowns unknowns) {
        this.evaluator = evaluator;
        this.values = evaluator.values;
        this.terms = values.terms;
        this.purpose = purpose;
        this.leftOut = leftOut;
        this.unknowns = unknowns;
    }

    public static Ways initial(Evaluator evaluator, List<Expression> conjuncts, Set<String> leftOut) {
        return new Actions(evaluator, Purpose.INITIAL, leftOut, Unknowns.named(evaluator.values.terms, "initial"))
                .ways("Init", conjuncts, State.NONE);
    }

    public static Ways steps(Evaluator evaluator, Expression action, State before, Set<String> leftOut) {
        return new Actions(evaluator, Purpose.STEP, leftOut, Unknowns.named(evaluator.values.terms, "chosen"))
                .ways("Next", List.of(action), before);
    }

    /** The step that changes nothing of an expression. */
    public static Way stuttering(Evaluator evaluator, Expression subscript, State before, Set<String> leftOut) {
        Actions actions =
                new Actions(evaluator, Purpose.STEP, leftOut, Unknowns.named(evaluator.values.terms, "chosen"));
        return actions.unchanged(subscript, actions.start("stuttering", before)).get(0);
    }

    static Term enabled(Evaluator evaluator, Expression action, State state) {
        if (action.scope.replacesVariables()) {
            throw new Refusal("ENABLED in an instance of a module that has variables");
        }
        Terms terms = evaluator.values.terms;
        Unknowns unknowns = Unknowns.toBind(terms);
        Ways ways = new Actions(evaluator, Purpose.ENABLING, Set.of(), unknowns)
                .ways("", List.of(action), new State(state.now, Map.of()));
        ways.needs.forEach(
                (what, need) -> evaluator.values.context.add(what, terms.forAll(unknowns.variables(), need)));
        return terms.or(ways.all.stream()
                .map(way -> terms.exists(unknowns.variables(), way.guard()))
                .toList());
    }

    private Way start(String name, State state) {
        return new Way(name, terms.yes, state, List.of(), List.of());
    }

    private Ways ways(String name, List<Expression> conjuncts, State state) {
        return new Ways(
                values.context.pruning(purpose != Purpose.ENABLING, () -> inTurn(conjuncts, start(name, state))),
                needs);
    }

    private List<Way> inTurn(List<Expression> conjuncts, Way way) {
        List<Way> ways = List.of(way);
        for (Expression conjunct : conjuncts) {
            ways = ways.stream()
                    .flatMap(each -> follow(conjunct, each).stream())
                    .toList();
        }
        return ways;
    }

    private <T> T on(Way way, Supplier<T> work) {
        Context.Checked<T> result = values.context.apart(way.guard(), work);
        result.needs()
                .forEach((what, need) ->
                        needs.merge(what, terms.implies(way.guard(), need), (one, other) -> terms.and(one, other)));
        return result.value();
    }

    /** The way, if it can go on with another guard. */
    private List<Way> given(Term guard, Way way) {
        boolean possible =
                purpose == Purpose.ENABLING ? !guard.isFalse() : on(way, () -> values.context.mayHold(guard));
        if (possible && ++forks > MOST_WAYS) {
            throw new Refusal("an action with so many cases");
        }
        return possible ? List.of(way.guarded(terms.and(way.guard(), guard))) : List.of();
    }

    private List<Way> follow(Expression e, Way way) {
        Optional<Expression> inner = on(way, () -> evaluator.unfold(e));
        if (inner.isPresent()) {
            return follow(inner.get(), way);
        }
        boolean assigns =
                e.level() >= (purpose == Purpose.INITIAL ? LevelConstants.VariableLevel : LevelConstants.ActionLevel);
        return switch (assigns || e.is("$ConjList", "\\land") ? e.operator() : "") {
            case "$ConjList", "\\land" -> inTurn(e.arguments(), way);
            case "$DisjList", "\\lor" ->
                e.arguments().stream()
                        .flatMap(part ->
                                follow(part, part.definition().map(way::named).orElse(way)).stream())
                        .toList();
            case "$IfThenElse" ->
                branch(
                        on(way, () -> evaluator.truth(e.argument(0), way.state())),
                        way,
                        e.argument(1),
                        rest -> follow(e.argument(2), rest));
            case "$Case" -> firstArm(e, 0, way);
            case "$BoundedExists" -> {
                Binders binders = new Binders(evaluator, e, way.state());
                yield choose(
                        on(way, binders::sets),
                        List.of(),
                        way,
                        (members, chosen) -> follow(on(chosen, () -> binders.body(members)), chosen));
            }
            case "UNCHANGED" -> unchanged(e.argument(0), way);
            default -> leaf(e, way);
        };
    }

    private List<Way> branch(Term condition, Way way, Expression then, Function<Way, List<Way>> otherwise) {
        return Stream.concat(
                        given(condition, way).stream().flatMap(each -> follow(then, each).stream()),
                        given(terms.not(condition), way).stream().flatMap(each -> otherwise.apply(each).stream()))
                .toList();
    }

    private List<Way> firstArm(Expression whole, int from, Way way) {
        if (from == whole.arguments().size()) {
            values.context.at(whole.place());
            on(way, () -> values.undefined("no arm of a CASE fits"));
            return List.of();
        }
        Expression arm = whole.argument(from);
        return branch(
                on(way, () -> Operators.guardOf(evaluator, arm, way.state())),
                way,
                arm.argument(1),
                rest -> firstArm(whole, from + 1, rest));
    }

    private List<Way> choose(
            List<SetValue> sets, List<Value> members, Way way, BiFunction<List<Value>, Way, List<Way>> then) {
        if (members.size() == sets.size()) {
            return then.apply(members, way);
        }
        return options(sets.get(members.size()), way).stream()
                .flatMap(option -> given(option.guard(), way.choosing(option.value())).stream()
                        .flatMap(each -> choose(
                                sets,
                                Stream.concat(members.stream(), Stream.of(option.value()))
                                        .toList(),
                                each,
                                then)
                                .stream()))
                .toList();
    }

    /** A short list of members is gone through, and so are the forms that a member may have, since code tells them apart. */
    private List<Value.Case> options(SetValue set, Way way) {
        return on(
                way,
                () -> set.candidates()
                        .map(all -> all.stream().map(member -> new Value.Case(set.has(member), member)))
                        .orElseGet(() ->
                                Stream.of(set.any(unknowns.part(way.chosen().size()))))
                        .flatMap(member -> values.cases(member.value()).stream()
                                .map(form -> new Value.Case(terms.and(member.guard(), form.guard()), form.value())))
                        .toList());
    }

    private List<Way> leaf(Expression e, Way way) {
        Optional<String> target =
                e.is("=", "\\in") ? on(way, () -> unassigned(e.argument(0), way.state())) : Optional.empty();
        if (target.isEmpty()) {
            return given(on(way, () -> evaluator.truth(e, way.state())), way.passing(e, way.state()));
        }
        BiFunction<Way, Supplier<Value>, Way> assign =
                (each, value) -> each.passing(e, each.state().with(target.get(), purpose != Purpose.INITIAL, value));
        Supplier<Value> value = () -> on(way, () -> evaluator.value(e.argument(1), way.state()));
        if (e.is("\\in")) {
            return choose(
                    List.of(on(way, () -> evaluator.set(e.argument(1), way.state()))),
                    List.of(),
                    way,
                    (members, each) -> List.of(assign.apply(
                            each, leftOut.contains(target.get()) ? State.LEFT_OUT : () -> members.get(0))));
        } else if (leftOut.contains(target.get())) {
            return List.of(assign.apply(way, State.LEFT_OUT));
        } else if (purpose == Purpose.ENABLING) {
            if (!way.state().next.keySet().containsAll(on(way, () -> Primes.in(evaluator, e.argument(1))))) {
                throw e.refusal("a use of a primed variable before it has been given a value");
            }
            return List.of(assign.apply(way, value));
        }
        Value now = value.get();
        return List.of(assign.apply(way, () -> now));
    }

    private Optional<String> unassigned(Expression side, State state) {
        Expression inner = evaluator.unfolded(side);
        if (purpose == Purpose.INITIAL) {
            return evaluator.variable(inner).filter(name -> !state.now.containsKey(name));
        }
        return inner.is("'")
                ? evaluator.variable(inner.argument(0)).filter(name -> !state.next.containsKey(name))
                : Optional.empty();
    }

    private List<Way> unchanged(Expression subject, Way way) {
        Expression inner = on(way, () -> evaluator.unfolded(subject));
        if (inner.is("$Tuple")) {
            List<Way> ways = List.of(way);
            for (Expression part : inner.arguments()) {
                ways = ways.stream()
                        .flatMap(each -> unchanged(part, each).stream())
                        .toList();
            }
            return ways;
        }
        State state = way.state();
        Optional<String> variable = evaluator.variable(inner).filter(name -> !state.next.containsKey(name));
        if (variable.isEmpty()) {
            return given(
                    on(way, () -> values.equal(evaluator.value(inner, state.primed()), evaluator.value(inner, state))),
                    way);
        }
        Supplier<Value> old = requireNonNull(state.now.get(variable.get()));
        return List.of(way.passing(
                subject, state.with(variable.get(), true, State.isLeftOut(old) ? State.LEFT_OUT_UNCHANGED : old)));
    }
}
