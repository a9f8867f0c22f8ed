package org.lemmata.checker.internal.engines.tlc.explain;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.tla.Value;
import tla2sany.semantic.FormalParamNode;
import tla2sany.semantic.LevelConstants;
import tla2sany.semantic.OpApplNode;
import tla2sany.semantic.OpDefNode;
import tlc2.value.IValue;

/** Follows a next-state relation down the choices that are true of one step. The action is the last definition before a conjunction. */
final class ActionFinder {
    private final Evaluator evaluator;
    private final Map<String, Value> arguments = new LinkedHashMap<>();
    private String name = "";
    private boolean isNamed;

    ActionFinder(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    Formulas.Action in(Formula next) {
        descend(next);
        return new Formulas.Action(name, arguments);
    }

    private void descend(Formula formula) {
        if (formula.level() < LevelConstants.ActionLevel) {
            return;
        }
        switch (formula.operator()) {
            case "$DisjList", "\\lor" -> firstTrue(formula.operands().stream()).ifPresent(this::descend);
            case "$BoundedExists" -> firstTrue(evaluator.instances(formula)).ifPresent(body -> choose(formula, body));
            case "$IfThenElse", "$Case" ->
                evaluator.conjuncts(formula).orElseThrow().forEach(this::descend);
            case "$ConjList", "\\land" -> {
                isNamed |= formula.operands().size() > 1;
                formula.operands().forEach(this::descend);
            }
            default -> evaluator.meaning(formula).ifPresent(body -> enter(formula, body));
        }
    }

    private Optional<Formula> firstTrue(Stream<Formula> choices) {
        return choices.filter(
                        choice -> Attempt.of(() -> evaluator.holds(choice)).orElse(false))
                .findFirst();
    }

    private void choose(Formula quantifier, Formula body) {
        Stream.of(((OpApplNode) quantifier.node()).getBdedQuantSymbolLists())
                .flatMap(Stream::of)
                .forEach(symbol -> note(symbol, () -> (IValue) body.context().lookup(symbol)));
        descend(body);
    }

    private void enter(Formula use, Formula body) {
        if (body.within().size() > use.within().size()) {
            if (isNamed) {
                return;
            }
            OpDefNode definition = body.within().get(use.within().size());
            name = definition.getName().toString();
            FormalParamNode[] parameters = definition.getParams();
            IntStream.range(0, parameters.length)
                    .forEach(i -> note(parameters[i], () -> evaluator.value(use.operand(i))));
        }
        descend(body);
    }

    /** An argument that is an operator has no value. */
    private void note(FormalParamNode symbol, Supplier<IValue> value) {
        Attempt.of(() -> Conversion.fromTlc(value.get()))
                .ifPresent(found -> arguments.put(symbol.getName().toString(), found));
    }
}
