package org.lemmata.checker.internal.engines.tlc.values;

import org.jspecify.annotations.Nullable;
import tlc2.tool.TLCState;
import tlc2.tool.coverage.CostModel;
import tlc2.value.IValue;
import tlc2.value.impl.LazyValue;
import tlc2.value.impl.Value;

/**
 * TLC evaluates an operator's argument or a LET when it is first used, and keeps the value unless the text has a prime.
 * But a parameter in the text can stand for a primed variable, whose value changes as TLC tries each successor (tlaplus
 * issue 798). So a value is kept here with the two states in which it was found.
 */
public final class ArgumentCache {
    private ArgumentCache() {}

    public static @Nullable Value get(LazyValue argument, TLCState state, TLCState next) {
        return argument.getValue() instanceof Entry entry && entry.holdsIn(state, next) ? entry.getValue() : null;
    }

    public static void put(LazyValue argument, Value value, TLCState state, TLCState next) {
        argument.setValue(new Entry(argument, value, state, next));
    }

    /** An argument that is used as a conjunct is evaluated again. */
    public static @Nullable Value none(LazyValue unused) {
        return null;
    }

    /** It is a {@code LazyValue} so that it fits the field, and passes TLC's other calls on to the value. */
    @SuppressWarnings("serial")
    private static final class Entry extends LazyValue {
        /** The value may not be sorted yet, so it is not for other workers. */
        private final Thread owner = Thread.currentThread();

        private final @Nullable IValue[] before;
        private final @Nullable IValue[] after;

        Entry(LazyValue argument, Value value, TLCState state, TLCState next) {
            super(argument.expr, argument.con, CostModel.DO_NOT_RECORD);
            setValue(value);
            before = Assignments.snapshot(state);
            after = Assignments.snapshot(next);
        }

        boolean holdsIn(TLCState state, TLCState next) {
            return Thread.currentThread().equals(owner)
                    && Assignments.isPartOf(before, state)
                    && Assignments.isPartOf(after, next);
        }
    }
}
