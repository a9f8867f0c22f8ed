package org.lemmata.checker.internal.engines.tlc.explain;

import java.util.List;
import java.util.stream.Stream;
import tla2sany.semantic.LevelConstants;
import tla2sany.semantic.LevelNode;
import tla2sany.semantic.OpApplNode;
import tla2sany.semantic.OpDefNode;
import tla2sany.semantic.SemanticNode;
import tlc2.util.Context;

/**
 * A part of what is checked, at one position of a behaviour, and the way that led to it.
 *
 * @param context what its names stand for
 * @param within the definitions that were entered
 * @param premises the conditions on the way, under which it has to hold
 */
record Formula(SemanticNode node, Context context, int position, List<OpDefNode> within, List<Premise> premises) {

    /** The left side of an implication, which is true, or an earlier disjunct, which is false. */
    record Premise(Formula formula, boolean isTrue) {}

    static Formula of(OpDefNode definition) {
        return new Formula(definition.getBody(), Context.Empty, 0, List.of(definition), List.of());
    }

    /** As the parser names it, such as {@code $ConjList}; or empty if it applies none. */
    String operator() {
        return node instanceof OpApplNode application
                ? application.getOperator().getName().toString()
                : "";
    }

    List<Formula> operands() {
        return node instanceof OpApplNode application
                ? Stream.of(application.getArgs())
                        .filter(operand -> operand != null)
                        .map(this::to)
                        .toList()
                : List.of();
    }

    Formula operand(int index) {
        return operands().get(index);
    }

    int level() {
        return ((LevelNode) node).getLevel();
    }

    boolean isTemporal() {
        return level() == LevelConstants.TemporalLevel;
    }

    Formula to(SemanticNode other) {
        return new Formula(other, context, position, within, premises);
    }

    Formula in(Context other) {
        return new Formula(node, other, position, within, premises);
    }

    Formula at(int other) {
        return new Formula(node, context, other, within, premises);
    }

    Formula entering(OpDefNode definition) {
        return new Formula(definition.getBody(), context, position, plus(within, definition), premises);
    }

    Formula given(Formula premise, boolean isTrue) {
        return new Formula(node, context, position, within, plus(premises, new Premise(premise, isTrue)));
    }

    private static <T> List<T> plus(List<T> list, T last) {
        return Stream.concat(list.stream(), Stream.of(last)).toList();
    }
}
