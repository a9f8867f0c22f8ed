package org.lemmata.checker.internal.engines.tlc.values;

import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tla2sany.semantic.ExprOrOpArgNode;
import tla2sany.semantic.OpApplNode;
import tla2sany.semantic.OpArgNode;
import tla2sany.semantic.OpDefNode;
import tla2sany.semantic.SemanticNode;
import tla2sany.semantic.SymbolNode;
import tla2sany.st.Location;
import tlc2.util.Context;
import util.Assert;

/**
 * TLC evaluates an operator that is an argument with the names of the place where it is called. So when a recursive
 * {@code F(op(_), n)} passes itself {@code LAMBDA y : y + n}, that gets the {@code n} of a deeper call. This stops the run.
 */
public final class OperatorArguments {
    private OperatorArguments() {}

    public static void check(Object unusedTool, OpDefNode callee, ExprOrOpArgNode[] arguments, Context context) {
        for (ExprOrOpArgNode argument : arguments) {
            if (argument instanceof OpArgNode passed) {
                SymbolNode name = passed.getOp();
                SymbolNode meant = context.lookup(name) instanceof OpDefNode bound ? bound : name;
                if (meant instanceof OpDefNode operator
                        && isInside(operator, callee)
                        && captures(operator.getBody(), operator, callee)) {
                    Assert.fail("TLC would give a wrong value to a name in the operator at " + operator.getLocation()
                            + ", which " + callee.getName() + " passes to itself. Pass a function instead.");
                }
            }
        }
    }

    private static boolean captures(@Nullable SemanticNode part, OpDefNode operator, OpDefNode callee) {
        if (part == null) {
            return false;
        }
        SymbolNode name = part instanceof OpApplNode use
                ? use.getOperator()
                : part instanceof OpArgNode passed ? passed.getOp() : null;
        if (name != null && isInside(name, callee) && !isInside(name, operator) && !name.equals(operator)) {
            return true;
        }
        SemanticNode[] children = part.getChildren();
        return children != null && Stream.of(children).anyMatch(child -> captures(child, operator, callee));
    }

    /** TLC's own {@code Location.includes} is wrong for a text of several lines. */
    private static boolean isInside(SymbolNode name, OpDefNode definition) {
        Location inner = name.getLocation();
        Location outer = definition.getLocation();
        long start = position(inner.beginLine(), inner.beginColumn());
        return !name.equals(definition)
                && Objects.equals(inner.source(), outer.source())
                && position(outer.beginLine(), outer.beginColumn()) <= start
                && start <= position(outer.endLine(), outer.endColumn());
    }

    private static long position(int line, int column) {
        return ((long) line << Integer.SIZE) + column;
    }
}
