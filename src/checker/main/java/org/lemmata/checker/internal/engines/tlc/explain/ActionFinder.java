package org.lemmata.checker.internal.engines.tlc.explain;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.tla.Value;
import tla2sany.semantic.FormalParamNode;
import tla2sany.semantic.LevelConstants;
import tla2sany.semantic.OpApplNode;
import tla2sany.semantic.OpDefNode;
import tlc2.value.IValue;

/** Follows a next-state relation down the choices that are true of one step. The action is the last definition before a conjunction. */
record ActionFinder(Evaluator evaluator) {

    /** What one way down has met so far. */
    private record Way(String name, boolean isNamed, Map<String, Value> arguments) {
        /** An argument that is an operator has no value. */
        Way with(FormalParamNode symbol, Supplier<IValue> value) {
            Map<String, Value> more = new LinkedHashMap<>(arguments);
            Attempt.of(() -> Conversion.fromTlc(value.get()))
                    .ifPresent(found -> more.put(symbol.getName().toString(), found));
            return new Way(name, isNamed, more);
        }
    }

    /** Each different one. */
    List<Formulas.Action> in(Formula next) {
        return descend(next, new Way("", false, Map.of()))
                .map(way -> new Formulas.Action(way.name(), way.arguments()))
                .distinct()
                .toList();
    }

    private Stream<Way> descend(Formula formula, Way way) {
        if (formula.level() < LevelConstants.ActionLevel) {
            return Stream.of(way);
        }
        return switch (formula.operator()) {
            case "$DisjList", "\\lor" ->
                formula.operands().stream().filter(this::holds).flatMap(choice -> descend(choice, way));
            case "$BoundedExists" ->
                evaluator
                        .instances(formula)
                        .filter(this::holds)
                        .flatMap(body -> descend(body, bound(formula, body, way)));
            case "$IfThenElse", "$Case" ->
                inTurn(evaluator.conjuncts(formula).orElseThrow().toList(), way);
            case "$ConjList", "\\land" ->
                inTurn(
                        formula.operands(),
                        new Way(way.name(), way.isNamed() || formula.operands().size() > 1, way.arguments()));
            default ->
                evaluator
                        .meaning(formula)
                        .map(body -> enter(formula, body, way))
                        .orElseGet(() -> Stream.of(way));
        };
    }

    private boolean holds(Formula choice) {
        return Attempt.of(() -> evaluator.holds(choice)).orElse(false);
    }

    private Stream<Way> inTurn(List<Formula> conjuncts, Way start) {
        Stream<Way> ways = Stream.of(start);
        for (Formula conjunct : conjuncts) {
            ways = ways.flatMap(way -> descend(conjunct, way));
        }
        return ways;
    }

    private static Way bound(Formula quantifier, Formula body, Way outside) {
        Way way = outside;
        for (FormalParamNode[] symbols : ((OpApplNode) quantifier.node()).getBdedQuantSymbolLists()) {
            for (FormalParamNode symbol : symbols) {
                way = way.with(symbol, () -> (IValue) body.context().lookup(symbol));
            }
        }
        return way;
    }

    private Stream<Way> enter(Formula use, Formula body, Way outside) {
        if (body.within().size() == use.within().size()) {
            return descend(body, outside);
        } else if (outside.isNamed()) {
            return Stream.of(outside);
        }
        OpDefNode definition = body.within().get(use.within().size());
        Way way = new Way(definition.getName().toString(), false, outside.arguments());
        for (int i = 0; i < definition.getParams().length; i++) {
            Formula argument = use.operand(i);
            way = way.with(definition.getParams()[i], () -> evaluator.value(argument));
        }
        return descend(body, way);
    }
}
