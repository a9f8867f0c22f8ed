package org.lemmata.prover.internal.tla;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.lemmata.prover.internal.smt.Term;
import org.lemmata.prover.internal.smt.Terms;
import org.lemmata.prover.internal.values.Axioms;
import org.lemmata.prover.internal.values.Refusal;
import org.lemmata.prover.internal.values.SetValue;
import org.lemmata.prover.internal.values.Value;
import org.lemmata.prover.internal.values.Value.Scalar;
import org.lemmata.prover.internal.values.Value.Table;
import org.lemmata.prover.internal.values.Values;
import tla2sany.semantic.OpApplNode;
import tla2sany.semantic.SymbolNode;

/** The operators of TLA+ that choose what to evaluate. {@link StrictOperators} has the rest. */
final class Operators {
    private final Evaluator evaluator;
    private final Values values;
    private final Terms terms;
    private final StrictOperators strict;
    private int unknowns;

    Operators(Evaluator evaluator) {
        this.evaluator = evaluator;
        values = evaluator.values;
        terms = values.terms;
        strict = new StrictOperators(values);
    }

    static SetValue product(Values values, List<SetValue> sets) {
        Table parts = values.functions.tuple(sets);
        return values.functions.all(
                values.functions.domain(parts), place -> values.set(values.functions.apply(parts, place)));
    }

    Value apply(Expression e, State state) {
        Binders binders = new Binders(evaluator, e, state);
        return switch (e.operator()) {
            case "$ConjList", "\\land" -> values.truth(all(e.arguments(), false, state));
            case "$DisjList", "\\lor" -> values.truth(terms.not(all(e.arguments(), true, state)));
            case "=>" ->
                ite(
                        evaluator.truth(e.argument(0), state),
                        () -> values.truth(evaluator.truth(e.argument(1), state)),
                        () -> values.truth(terms.yes));
            case "$IfThenElse" ->
                ite(
                        evaluator.truth(e.argument(0), state),
                        () -> evaluator.value(e.argument(1), state),
                        () -> evaluator.value(e.argument(2), state));
            case "$Case" -> firstArm(e, 0, state);
            case "$BoundedForall" -> values.truth(binders.forAll(body -> evaluator.truth(body, state)));
            case "$BoundedExists" ->
                values.truth(terms.not(binders.forAll(body -> terms.not(evaluator.truth(body, state)))));
            case "$SubsetOf" -> filter(binders, state);
            case "$BoundedChoose" -> evaluator.axioms.choose(values, filter(binders, state), e.node);
            case "$SetOfAll" ->
                values.sets.image(binders.domain(), member -> evaluator.value(binders.body(member), state));
            case "$FcnConstructor", "$NonRecursiveFcnSpec" ->
                values.functions.of(binders.domain(), member -> evaluator.value(binders.body(member), state));
            case "$FcnApply" -> application(e, state);
            case "$RcdConstructor" -> fields(e, state);
            case "$SetOfRcds" -> {
                Table ranges = fields(e, state);
                ranges.entries().values().forEach(values::set);
                yield values.functions.all(
                        values.functions.domain(ranges), field -> values.set(values.functions.apply(ranges, field)));
            }
            case "$Except" -> except(e, state);
            case "'" -> evaluator.value(e.argument(0), state.primed());
            case "UNCHANGED" -> values.truth(unchanged(e.argument(0), state));
            case "$SquareAct" -> {
                Term stutters = unchanged(e.argument(1), state);
                yield ite(
                        stutters,
                        () -> values.truth(terms.yes),
                        () -> values.truth(evaluator.truth(e.argument(0), state)));
            }
            case "ENABLED" -> values.truth(Actions.enabled(evaluator, e.argument(0), state));
            case "Assert" -> {
                Term holds = evaluator.truth(e.argument(0), state);
                values.context.need(holds, "an Assert fails");
                yield values.truth(terms.yes);
            }
            case "Cardinality" ->
                values.integer(evaluator.axioms.size(values, evaluator.set(e.argument(0), state), e.node));
            default -> {
                Function<List<Value>, Value> operation = strict.named(e.operator())
                        .orElseThrow(
                                () -> new Refusal("the operator " + e.operator().replace("$", "")));
                List<Value> arguments = e.arguments().stream()
                        .map(argument -> evaluator.value(argument, state))
                        .toList();
                values.context.at(e.place());
                yield operation.apply(arguments);
            }
        };
    }

    /** Each part is evaluated only if those before it hold, or for a disjunction if they do not. */
    private Term all(List<Expression> parts, boolean negated, State state) {
        if (parts.isEmpty()) {
            return terms.yes;
        }
        Term truth = evaluator.truth(parts.get(0), state);
        Term first = negated ? terms.not(truth) : truth;
        return isExcluded(first)
                ? terms.no
                : terms.and(
                        first, values.context.under(first, () -> all(parts.subList(1, parts.size()), negated, state)));
    }

    /** The solver is asked only where that may be needed to end a recursion. */
    private boolean isExcluded(Term condition) {
        return condition.isFalse() || (evaluator.isInRecursion() && !values.context.mayHold(condition));
    }

    private Value ite(Term condition, Supplier<Value> then, Supplier<Value> otherwise) {
        return values.ite(
                isExcluded(condition) ? terms.no : isExcluded(terms.not(condition)) ? terms.yes : condition,
                then,
                otherwise);
    }

    private Value firstArm(Expression whole, int from, State state) {
        if (from == whole.arguments().size()) {
            values.context.at(whole.place());
            return values.undefined("no arm of a CASE fits");
        }
        Expression arm = whole.argument(from);
        return ite(
                guardOf(evaluator, arm, state),
                () -> evaluator.value(arm.argument(1), state),
                () -> firstArm(whole, from + 1, state));
    }

    static Term guardOf(Evaluator evaluator, Expression arm, State state) {
        return ((OpApplNode) arm.node).getArgs()[0] == null
                ? evaluator.values.terms.yes
                : evaluator.truth(arm.argument(0), state);
    }

    private SetValue filter(Binders binders, State state) {
        return values.sets.filter(binders.domain(), member -> evaluator.truth(binders.body(member), state));
    }

    private Table fields(Expression record, State state) {
        Map<Scalar, Value> entries = new LinkedHashMap<>();
        record.arguments()
                .forEach(pair -> entries.put(
                        (Scalar) evaluator.value(pair.argument(0), state), evaluator.value(pair.argument(1), state)));
        return new Table(entries);
    }

    private Value except(Expression whole, State state) {
        Value function = evaluator.value(whole.argument(0), state);
        for (Expression change : whole.arguments().subList(1, whole.arguments().size())) {
            List<Value> path = change.argument(0).arguments().stream()
                    .map(step -> evaluator.value(step, state))
                    .toList();
            values.context.at(change.place());
            function = values.functions.except(
                    function,
                    path,
                    old -> evaluator.value(
                            new Expression(
                                    change.argument(1).node,
                                    change.scope.with(Scope.OLD_VALUE, new Scope.Old(old, state))),
                            state));
        }
        return function;
    }

    private Value application(Expression whole, State state) {
        Value argument = evaluator.value(whole.argument(1), state);
        Expression function = evaluator.unfolded(whole.argument(0));
        if (function.is("$RecursiveFcnSpec")) {
            return Summation.of(evaluator, function)
                    .map(sum -> sum.at(argument, state))
                    .orElseGet(() -> loop(function, argument, state));
        }
        Value applied = evaluator.value(whole.argument(0), state);
        values.context.at(whole.place());
        return values.functions.apply(applied, argument);
    }

    /**
     * A function {@code f[k \in S] == IF more THEN f[...] ELSE result} is a loop. If it ends, it gives the result for some k of
     * which {@code more} is false.
     */
    private Value loop(Expression function, Value argument, State state) {
        Binders binders = new Binders(evaluator, function, state);
        SetValue domain = binders.domain();
        Expression body = function.argument(0);
        SymbolNode itself = ((OpApplNode) function.node).getUnbdedQuantSymbols()[0];
        if (!body.is("$IfThenElse")
                || !body.argument(1).is("$FcnApply")
                || !(body.argument(1).argument(0).node instanceof OpApplNode again
                        && again.getOperator().getName().equals(itself.getName()))) {
            throw function.refusal("a recursive function, unless it has the form IF ... THEN f[...] ELSE ...,"
                    + " or f[k \\in a..b] == IF k = a THEN ... ELSE f[k - 1] + ...");
        }
        values.context.at(function.place());
        values.context.need(domain.has(argument), "a function is applied outside its domain");
        Function<Value, Term> goesOn =
                member -> evaluator.truth(binders.body(member).argument(0), state);
        // Nothing is known of the arguments on the way to the last, so a turn must be well defined for any.
        values.sets.checkOnAll(
                domain,
                member -> values.context.under(goesOn.apply(member), () -> {
                    Value next =
                            evaluator.value(binders.body(member).argument(1).argument(1), state);
                    values.context.at(function.place());
                    values.context.need(domain.has(next), Axioms.ASTRAY);
                    return next;
                }));
        SetValue ends = values.sets.filter(domain, member -> terms.not(goesOn.apply(member)));
        values.context.at(function.place());
        Value last = evaluator.axioms.lastOfLoop(
                values,
                ends,
                function.node,
                member -> List.of(
                        argument,
                        evaluator.value(binders.body(member).argument(1).argument(1), state)));
        return evaluator.value(binders.body(last).argument(2), state);
    }

    /** Of a variable that is left out, only an {@code UNCHANGED} tells. */
    private Term unchanged(Expression expression, State state) {
        Expression inner = evaluator.unfolded(expression);
        if (inner.is("$Tuple")) {
            return terms.and(inner.arguments().stream()
                    .map(part -> unchanged(part, state))
                    .toList());
        }
        Optional<Supplier<Value>> leftOut =
                evaluator.declared(inner).map(state.next::get).filter(State::isLeftOut);
        if (leftOut.isPresent()) {
            return leftOut.get().equals(State.LEFT_OUT_UNCHANGED)
                    ? terms.yes
                    : terms.symbol("unchanged " + unknowns++, List.of(), true);
        }
        return values.equal(evaluator.value(inner, state.primed()), evaluator.value(inner, state));
    }
}
