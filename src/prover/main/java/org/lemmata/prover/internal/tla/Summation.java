package org.lemmata.prover.internal.tla;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lemmata.prover.internal.smt.Term;
import org.lemmata.prover.internal.smt.Terms;
import org.lemmata.prover.internal.values.SetValue;
import org.lemmata.prover.internal.values.Value;
import org.lemmata.prover.internal.values.Value.Kind;
import org.lemmata.prover.internal.values.Values;
import tla2sany.semantic.NumeralNode;
import tla2sany.semantic.OpApplNode;
import tla2sany.semantic.SemanticNode;
import tla2sany.semantic.SymbolNode;

/**
 * A recursive function of the form {@code f[k \in low..high] == IF k = low THEN base ELSE f[k - 1] + summand}, in which nothing
 * else mentions f. The sides of the {@code =} and of the {@code +} may be in either order.
 *
 * @param start what k is compared with
 * @param summand which side of the {@code +} that is
 */
record Summation(Evaluator evaluator, Expression function, Expression interval, Expression start, int summand) {
    /** Nothing, if the recursive function has another form. */
    static Optional<Summation> of(Evaluator evaluator, Expression function) {
        OpApplNode node = (OpApplNode) function.node;
        Expression body = function.argument(0);
        if (node.getBdedQuantBounds().length != 1
                || node.getBdedQuantSymbolLists()[0].length != 1
                || node.isBdedQuantATuple()[0]
                || !body.is("$IfThenElse")
                || !body.argument(0).is("=")
                || !body.argument(2).is("+")) {
            return Optional.empty();
        }
        SymbolNode itself = node.getUnbdedQuantSymbols()[0];
        SymbolNode index = node.getBdedQuantSymbolLists()[0][0];
        Expression interval = evaluator.unfolded(new Expression(node.getBdedQuantBounds()[0], function.scope));
        Expression test = body.argument(0);
        Expression step = body.argument(2);
        int start = isJust(test.argument(0).node, index) ? 1 : 0;
        int summand = isPrevious(step.argument(0), itself, index) ? 1 : 0;
        boolean fits = interval.is("..")
                && isJust(test.argument(1 - start).node, index)
                && !mentions(test.argument(start).node, index)
                && isPrevious(step.argument(1 - summand), itself, index)
                && Stream.of(test, body.argument(1), step.argument(summand))
                        .noneMatch(part -> mentions(part.node, itself));
        return fits
                ? Optional.of(new Summation(evaluator, function, interval, test.argument(start), summand))
                : Optional.empty();
    }

    /** Whether it is {@code f[k - 1]}. */
    private static boolean isPrevious(Expression call, SymbolNode itself, SymbolNode index) {
        return call.is("$FcnApply")
                && isJust(call.argument(0).node, itself)
                && call.argument(1).is("-")
                && isJust(call.argument(1).argument(0).node, index)
                && call.argument(1).argument(1).node instanceof NumeralNode number
                && number.useVal()
                && number.val() == 1;
    }

    private static boolean isJust(SemanticNode node, SymbolNode symbol) {
        return node instanceof OpApplNode call && call.getOperator().equals(symbol);
    }

    private static boolean mentions(SemanticNode node, SymbolNode symbol) {
        return isJust(node, symbol)
                || Stream.ofNullable(node.getChildren())
                        .flatMap(Stream::of)
                        .filter(Objects::nonNull)
                        .anyMatch(child -> mentions(child, symbol));
    }

    /** The function's value. As in TLC, only the summands up to the argument need to be well defined. */
    Value at(Value argument, State state) {
        Values values = evaluator.values;
        Terms terms = values.terms;
        Term low = number(interval.argument(0), state);
        if (!number(start, state).equals(low)) {
            throw function.refusal("a sum that does not plainly start at the low end of its interval");
        }
        SetValue domain = values.sets.interval(low, number(interval.argument(1), state));
        values.context.at(function.place());
        values.context.need(domain.has(argument), "a function is applied outside its domain");
        Term last = values.term(argument, Kind.INTEGER);
        Binders binders = new Binders(evaluator, function, state);
        Term base = number(binders.body(values.integer(low)).argument(1), state);
        Function<Value, Term> summandAt =
                index -> number(binders.body(index).argument(2).argument(summand), state);
        SetValue indices = values.sets.interval(terms.plus(low, terms.number(1)), last);
        Optional<List<Value>> listed = indices.candidates().or(domain::candidates);
        if (listed.isPresent()) {
            return values.integer(listed.get().stream()
                    .map(index -> values.ite(
                            indices.has(index), () -> values.integer(summandAt.apply(index)), () -> values.integer(0)))
                    .map(part -> values.term(part, Kind.INTEGER))
                    .reduce(base, terms::plus));
        }
        values.sets.checkOnAll(indices, summandAt);
        Term total = values.context.quietly(
                () -> evaluator.axioms.sums.of(low, last, index -> summandAt.apply(values.integer(index))));
        return values.integer(terms.plus(base, total));
    }

    private Term number(Expression expression, State state) {
        Value value = evaluator.value(expression, state);
        evaluator.values.context.at(expression.place());
        return evaluator.values.term(value, Kind.INTEGER);
    }
}
