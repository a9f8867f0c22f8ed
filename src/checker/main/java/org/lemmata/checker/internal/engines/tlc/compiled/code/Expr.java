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

    /** A variable of the present state, or of the next. */
    record Variable(int index, boolean primed) implements Expr {
        @Override
        public Val eval(Object[] frame, Evaluation run) {
            return run.read(index, primed);
        }
    }

    /** A local name of this frame, and how to get its value if the slot does not have it yet. */
    record Slot(int slot, Expr otherwise) implements Expr {
        @Override
        public Val eval(Object[] frame, Evaluation run) {
            return frame[slot] instanceof Val value ? value : otherwise.eval(frame, run);
        }
    }

    /** As {@link #eval}. Half of all operands are of these three kinds, and a test costs less than a call through an interface. */
    static Val get(Expr operand, Object[] frame, Evaluation run) {
        if (operand instanceof Slot local) {
            return local.eval(frame, run);
        }
        if (operand instanceof Constant constant) {
            return constant.value;
        }
        return operand instanceof Variable variable ? variable.eval(frame, run) : operand.eval(frame, run);
    }

    static Val[] evalAll(Expr[] expressions, Object[] frame, Evaluation run) {
        Val[] values = new Val[expressions.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = get(expressions[i], frame, run);
        }
        return values;
    }
}
