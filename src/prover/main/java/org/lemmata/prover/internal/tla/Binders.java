package org.lemmata.prover.internal.tla;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lemmata.prover.internal.smt.Term;
import org.lemmata.prover.internal.values.SetValue;
import org.lemmata.prover.internal.values.Value;
import org.lemmata.prover.internal.values.Values;
import tla2sany.semantic.FormalParamNode;
import tla2sany.semantic.OpApplNode;

/** The variables that a quantifier, a set or a function binds, each with its set. */
public record Binders(Evaluator evaluator, Expression whole, State state) {
    /** Several variables stand for the parts of one member, as in {@code <<x, y>> \in S}. */
    private record Binder(List<FormalParamNode> variables, boolean isTuple, Expression set) {}

    private List<Binder> binders() {
        OpApplNode node = (OpApplNode) whole.node;
        List<Binder> binders = new ArrayList<>();
        for (int i = 0; i < node.getBdedQuantBounds().length; i++) {
            Expression set = new Expression(node.getBdedQuantBounds()[i], whole.scope);
            List<FormalParamNode> variables = List.of(node.getBdedQuantSymbolLists()[i]);
            if (node.isBdedQuantATuple()[i]) {
                binders.add(new Binder(variables, true, set));
            } else {
                variables.forEach(variable -> binders.add(new Binder(List.of(variable), false, set)));
            }
        }
        return binders;
    }

    public List<SetValue> sets() {
        return binders().stream()
                .map(binder -> evaluator.set(binder.set, state))
                .toList();
    }

    /** Its one set, or else the product of its sets. */
    public SetValue domain() {
        List<SetValue> sets = sets();
        return sets.size() == 1 ? sets.get(0) : Operators.product(evaluator.values, sets);
    }

    /** The body, for a member of the {@link #domain}. */
    public Expression body(Value member) {
        int count = binders().size();
        return body(count == 1 ? List.of(member) : parts(member, count));
    }

    /** The body, for a member of each of the {@link #sets}. */
    Expression body(List<Value> members) {
        Scope scope = whole.scope;
        List<Binder> binders = binders();
        for (int i = 0; i < binders.size(); i++) {
            List<FormalParamNode> variables = binders.get(i).variables;
            List<Value> parts =
                    binders.get(i).isTuple ? parts(members.get(i), variables.size()) : List.of(members.get(i));
            for (int j = 0; j < variables.size(); j++) {
                scope = scope.with(variables.get(j), new Scope.Known(parts.get(j)));
            }
        }
        return new Expression(((OpApplNode) whole.node).getArgs()[0], scope);
    }

    private List<Value> parts(Value tuple, int count) {
        Values values = evaluator.values;
        values.context.need(
                values.equal(values.sequences.length(tuple), values.integer(count)), "a tuple has another length");
        return IntStream.rangeClosed(1, count)
                .mapToObj(place -> values.functions.apply(tuple, values.integer(place)))
                .toList();
    }

    Term forAll(Function<Expression, Term> body) {
        return forAll(sets(), List.of(), body);
    }

    private Term forAll(List<SetValue> sets, List<Value> members, Function<Expression, Term> body) {
        return members.size() == sets.size()
                ? body.apply(body(members))
                : evaluator.values.sets.forAll(
                        sets.get(members.size()),
                        member -> forAll(
                                sets,
                                Stream.concat(members.stream(), Stream.of(member))
                                        .toList(),
                                body));
    }
}
