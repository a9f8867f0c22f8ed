package org.lemmata.checker.internal.engines.tlc.explain;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import tla2sany.semantic.LabelNode;
import tla2sany.semantic.LetInNode;
import tla2sany.semantic.LevelConstants;
import tla2sany.semantic.OpApplNode;
import tla2sany.semantic.OpDefNode;
import tla2sany.semantic.Subst;
import tla2sany.semantic.SubstInNode;
import tlc2.tool.EvalControl;
import tlc2.tool.IContextEnumerator;
import tlc2.tool.ITool;
import tlc2.tool.TLCState;
import tlc2.util.Context;
import tlc2.value.IValue;
import tlc2.value.impl.BoolValue;
import tlc2.value.impl.LazyValue;

/**
 * Evaluates formulas on one behaviour. TLC evaluates whatever speaks of one state or one step, and the temporal operators
 * are added here. What it cannot evaluate throws an unchecked exception.
 *
 * @param unchecked the first position that {@code []} looks at, where all before it are known to be right
 */
record Evaluator(ITool tool, Behaviour behaviour, int unchecked) {

    Evaluator(ITool tool, Behaviour behaviour) {
        this(tool, behaviour, 0);
    }

    /** The formula of an invariant or a property, if the behaviour refutes it. */
    Optional<Formula> refutation(OpDefNode checked) {
        Formula whole = Formula.of(checked);
        return Optional.of(whole.isTemporal() ? whole : whole.at(behaviour.last()))
                .filter(formula -> !holds(formula));
    }

    IValue value(Formula formula) {
        return tool.eval(formula.node(), formula.context(), state(formula), successor(formula), EvalControl.Clear);
    }

    boolean holds(Formula formula) {
        if (formula.operator().equals("$SquareAct") && isSureToChange(formula.operand(1))) {
            return holds(formula.operand(0));
        }
        if (!formula.isTemporal()) {
            return ((BoolValue) value(formula)).val;
        }
        Optional<Stream<Formula>> conjuncts = conjuncts(formula);
        if (conjuncts.isPresent()) {
            return conjuncts.get().allMatch(this::holds);
        }
        if (behaviour.loop().isEmpty()) {
            // A finite behaviour refutes nothing else.
            return true;
        }
        return switch (formula.operator()) {
            case "$DisjList", "\\lor" -> formula.operands().stream().anyMatch(this::holds);
            case "$BoundedExists" -> instances(formula).anyMatch(this::holds);
            case "\\lnot" -> !holds(formula.operand(0));
            case "<>" -> comesTrue(formula.operand(0));
            case "~>" -> unanswered(formula).isEmpty();
            default -> throw new UnsupportedOperationException(formula.operator());
        };
    }

    /** One part of a tuple will do, since a state may lack the others. */
    private boolean isSureToChange(Formula subscript) {
        if (subscript.operator().equals("$Tuple")) {
            return subscript.operands().stream().anyMatch(this::isSureToChange);
        }
        return meaning(subscript)
                .map(this::isSureToChange)
                .or(() -> Attempt.of(() ->
                        !States.same(value(subscript), value(subscript.at(behaviour.next(subscript.position()))))))
                .orElse(false);
    }

    /** For {@code P ~> Q}, the first Q that never comes after its P. */
    Optional<Formula> unanswered(Formula leadsTo) {
        return always(leadsTo)
                .filter(then -> holds(then.operand(0)) && !comesTrue(then.operand(1)))
                .map(then -> then.operand(1).given(then.operand(0), true))
                .findFirst();
    }

    private boolean comesTrue(Formula formula) {
        return always(formula).anyMatch(this::holds);
    }

    private Stream<Formula> always(Formula formula) {
        return behaviour.from(formula.position()).mapToObj(formula::at);
    }

    /** Formulas that are all true just if this one is, if it can be taken apart so. */
    Optional<Stream<Formula>> conjuncts(Formula formula) {
        Optional<Formula> meaning = meaning(formula);
        if (meaning.isPresent()) {
            return Optional.of(meaning.stream());
        }
        List<Formula> operands = formula.operands();
        return Optional.ofNullable(
                switch (formula.operator()) {
                    case "$ConjList", "\\land" -> operands.stream();
                    case "$BoundedForall" -> instances(formula);
                    case "=>" ->
                        holds(operands.get(0))
                                ? Stream.of(operands.get(1).given(operands.get(0), true))
                                : Stream.empty();
                    case "$IfThenElse" -> Stream.of(operands.get(holds(operands.get(0)) ? 1 : 2));
                    case "$Case" -> operands.stream().flatMap(this::ifChosen).limit(1);
                    case "'" -> Stream.of(operands.get(0).at(behaviour.next(formula.position())));
                    case "[]" -> always(operands.get(0).at(Math.max(formula.position(), unchecked)));
                    case "$SquareAct" -> holds(formula) ? Stream.empty() : Stream.of(operands.get(0));
                    default -> null;
                });
    }

    /** The arm {@code OTHER} has no guard. */
    private Stream<Formula> ifChosen(Formula arm) {
        List<Formula> parts = arm.operands();
        return parts.size() == 1 || holds(parts.get(0)) ? Stream.of(parts.get(parts.size() - 1)) : Stream.empty();
    }

    /** The body of a quantifier, for each choice of its variables. */
    Stream<Formula> instances(Formula quantifier) {
        IContextEnumerator choices = tool.contexts(
                (OpApplNode) quantifier.node(),
                quantifier.context(),
                state(quantifier),
                successor(quantifier),
                EvalControl.Clear);
        return Stream.iterate(choices.nextElement(), Objects::nonNull, unused -> choices.nextElement())
                .map(quantifier.operand(0)::in);
    }

    /** What a name, a {@code LET}, a label or an instance stands for. Nothing is cached, since the state will vary. */
    Optional<Formula> meaning(Formula formula) {
        if (formula.node() instanceof LetInNode let) {
            return Optional.of(formula.to(let.getBody()));
        } else if (formula.node() instanceof LabelNode label) {
            return Optional.of(formula.to(label.getBody()));
        } else if (formula.node() instanceof SubstInNode instance) {
            Context inner = formula.context();
            for (Subst substitution : instance.getSubsts()) {
                inner = inner.cons(substitution.getOp(), tool.getVal(substitution.getExpr(), formula.context(), false));
            }
            return Optional.of(formula.to(instance.getBody()).in(inner));
        } else if (formula.node() instanceof OpApplNode use) {
            Object named = tool.lookup(use.getOperator(), formula.context(), false);
            if (named instanceof LazyValue argument) {
                return Optional.of(formula.to(argument.expr).in(argument.con));
            } else if (named instanceof OpDefNode definition && definition.getBody() != null) {
                return Optional.of(formula.entering(definition)
                        .in(tool.getOpContext(definition, use.getArgs(), formula.context(), false)));
            }
        }
        return Optional.empty();
    }

    /** The number of the state that a formula is about, which for an action is the one that it leads to. */
    int step(Formula formula) {
        boolean isAction = formula.level() == LevelConstants.ActionLevel;
        return 1 + (isAction ? behaviour.next(formula.position()) : formula.position());
    }

    private TLCState state(Formula formula) {
        return behaviour.states().get(formula.position());
    }

    private TLCState successor(Formula formula) {
        return behaviour.states().get(behaviour.next(formula.position()));
    }
}
