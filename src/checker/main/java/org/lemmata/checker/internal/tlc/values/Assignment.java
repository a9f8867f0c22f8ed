package org.lemmata.checker.internal.tlc.values;

import org.jspecify.annotations.Nullable;
import tla2sany.semantic.OpDeclNode;
import tlc2.tool.TLCState;
import tlc2.value.IValue;

/** The values that a state's variables had at some moment. TLC assigns and unassigns them in place as it searches. */
final class Assignment {
    private static final Assignment NONE = new Assignment(null);

    private final @Nullable TLCState copy;

    private Assignment(@Nullable TLCState copy) {
        this.copy = copy;
    }

    static Assignment of(TLCState state) {
        return state == TLCState.Empty ? NONE : new Assignment(state.copy());
    }

    /** Whether each variable that had a value has that very object in this state. */
    boolean isPartOf(TLCState state) {
        if (copy != null) {
            for (OpDeclNode variable : copy.getVars()) {
                IValue value = copy.lookup(variable.getName());
                if (value != null && value != state.lookup(variable.getName())) {
                    return false;
                }
            }
        }
        return true;
    }
}
