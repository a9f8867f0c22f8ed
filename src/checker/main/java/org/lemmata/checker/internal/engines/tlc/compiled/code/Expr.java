package org.lemmata.checker.internal.engines.tlc.compiled.code;

import org.lemmata.checker.internal.engines.tlc.compiled.values.Val;

/** A compiled expression. A frame has the values of the local names, as its {@link Layout} says. */
@FunctionalInterface
interface Expr {
    Val eval(Object[] frame, Evaluation run);

    /** One whose value is known as it is compiled. */
    record Constant(Val value) implements Expr {
        @Override
        public Val eval(Object[] frame, Evaluation run) {
            return value;
        }
    }

    static Val[] evalAll(Expr[] expressions, Object[] frame, Evaluation run) {
        Val[] values = new Val[expressions.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = expressions[i].eval(frame, run);
        }
        return values;
    }
}
