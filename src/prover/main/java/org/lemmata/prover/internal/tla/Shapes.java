package org.lemmata.prover.internal.tla;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.lemmata.prover.internal.values.SetValue;
import org.lemmata.prover.internal.values.Sets;
import org.lemmata.prover.internal.values.Unknowns;
import org.lemmata.prover.internal.values.Value;
import org.lemmata.prover.internal.values.Values;
import tla2sany.semantic.OpApplNode;

/**
 * Makes a variable or a constant from unknowns, by what a formula says of it. The formula is one of these:
 *
 * <ul>
 *   <li>{@code v \in S}, {@code v \subseteq S} or {@code v = e}, or a disjunction of such;
 *   <li>{@code DOMAIN v = D} or {@code DOMAIN v \subseteq D}, followed by {@code \A x \in DOMAIN v : v[x] \in S}. That S may depend
 *       on x.
 * </ul>
 */
public record Shapes(Evaluator evaluator) {
    /** What so many formulas say of a name. */
    public record Shape(String name, int count, Function<State, Value.Case> any) {}

    /** What the first of some formulas say of a name that is still open. */
    public Optional<Shape> first(List<Expression> formulas, Predicate<String> isOpen) {
        Expression first = evaluator.unfolded(formulas.get(0));
        if (formulas.size() > 1
                && first.is("=", "\\subseteq")
                && evaluator.unfolded(first.argument(0)).is("DOMAIN")) {
            return subject(first.argument(0), "DOMAIN")
                    .filter(isOpen)
                    .flatMap(name -> function(name, first, evaluator.unfolded(formulas.get(1))));
        }
        return subject(first)
                .filter(isOpen)
                .map(name -> new Shape(name, 1, state -> allowed(first, state).any(unknowns(name))));
    }

    private Unknowns unknowns(String name) {
        return Unknowns.named(evaluator.values.terms, "value of " + name + " ");
    }

    private Optional<String> subject(Expression formula) {
        Expression inner = evaluator.unfolded(formula);
        if (inner.is("\\lor", "$DisjList")) {
            List<Optional<String>> subjects =
                    inner.arguments().stream().map(this::subject).distinct().toList();
            return subjects.size() == 1 ? subjects.get(0) : Optional.empty();
        }
        return inner.is("=", "\\in", "\\subseteq") ? evaluator.declared(inner.argument(0)) : Optional.empty();
    }

    private Optional<String> subject(Expression application, String operator) {
        Expression inner = evaluator.unfolded(application);
        return inner.is(operator) ? evaluator.declared(inner.argument(0)) : Optional.empty();
    }

    /** The values that a formula allows its left side. */
    private SetValue allowed(Expression formula, State state) {
        Sets sets = evaluator.values.sets;
        Expression inner = evaluator.unfolded(formula);
        return switch (inner.operator()) {
            case "=" -> sets.of(List.of(evaluator.value(inner.argument(1), state)));
            case "\\in" -> evaluator.set(inner.argument(1), state);
            case "\\subseteq" -> sets.subsets(evaluator.set(inner.argument(1), state));
            default ->
                inner.arguments().stream()
                        .map(part -> allowed(part, state))
                        .reduce(sets::union)
                        .orElseThrow();
        };
    }

    private Optional<Shape> function(String name, Expression ofDomain, Expression ofRange) {
        if (!ofRange.is("$BoundedForall") || !isAbout(name, ofRange)) {
            return Optional.empty();
        }
        return Optional.of(new Shape(name, 2, state -> {
            Values values = evaluator.values;
            Value.Case domain = allowed(ofDomain, state).any(unknowns(name).part("domain"));
            Binders binders = new Binders(evaluator, ofRange, state);
            Value.Case function = values.functions
                    .all(values.set(domain.value()), argument -> allowed(binders.body(argument), state))
                    .any(unknowns(name));
            return new Value.Case(values.terms.and(domain.guard(), function.guard()), function.value());
        }));
    }

    /** Whether it has the form {@code \A x \in DOMAIN v : v[x] \in S}, or the same with {@code =}. */
    private boolean isAbout(String name, Expression formula) {
        OpApplNode node = (OpApplNode) formula.node;
        if (node.getBdedQuantBounds().length != 1
                || node.getBdedQuantSymbolLists()[0].length != 1
                || node.isBdedQuantATuple()[0]) {
            return false;
        }
        Expression body = evaluator.unfolded(new Binders(evaluator, formula, State.NONE).body(Value.UNDEFINED));
        return subject(new Expression(node.getBdedQuantBounds()[0], formula.scope), "DOMAIN")
                        .equals(Optional.of(name))
                && body.is("\\in", "=")
                && subject(body.argument(0), "$FcnApply").equals(Optional.of(name))
                && evaluator.unfolded(evaluator.unfolded(body.argument(0)).argument(1)).node
                        instanceof OpApplNode argument
                && argument.getOperator().equals(node.getBdedQuantSymbolLists()[0][0]);
    }
}
