package org.lemmata.checker.internal.engines.tlc.values;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tlc2.tool.TLCState;
import tlc2.tool.TLCStateMut;
import tlc2.value.IValue;

/**
 * The values of a state's variables, with null for one that has none yet. TLC assigns and unassigns them in place as it
 * searches. These are bare arrays, since a search asks for millions each second.
 */
final class Assignments {
    private static final VarHandle VALUES = valuesField();

    private Assignments() {}

    /** What the state has at this moment. One that has been given a number no longer changes. */
    static @Nullable IValue[] snapshot(TLCState state) {
        return state.uid >= 0 || state == TLCState.Empty ? of(state) : of(state).clone();
    }

    /** Whether each variable that had a value has that very object in this state. */
    static boolean isPartOf(@Nullable IValue[] snapshot, TLCState state) {
        @Nullable IValue[] values = of(state);
        if (snapshot != values) {
            for (int i = 0; i < snapshot.length; i++) {
                if (snapshot[i] != null && snapshot[i] != values[i]) {
                    return false;
                }
            }
        }
        return true;
    }

    private static @Nullable IValue[] of(TLCState state) {
        return state instanceof TLCStateMut usual
                ? (IValue[]) VALUES.get(usual)
                : Stream.of(state.getVars())
                        .map(variable -> state.lookup(variable.getName()))
                        .toArray(IValue[]::new);
    }

    private static VarHandle valuesField() {
        try {
            return MethodHandles.privateLookupIn(TLCStateMut.class, MethodHandles.lookup())
                    .findVarHandle(TLCStateMut.class, "values", IValue[].class);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
