package org.lemmata.checker.internal.engines.tlc.compiled.search;

import org.jspecify.annotations.Nullable;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Val;

/**
 * The values that one thread has lately seen variables take. A state that uses these in place of equal ones takes less
 * room, and is quicker to compare with what is remembered.
 */
final class ValuePool {
    private final @Nullable Val[] values = new Val[1 << 14];

    /** Replaces values of a state by equal ones. Those that it has from the state before it are left. */
    void share(Val[] state, Val @Nullable [] before) {
        for (int i = 0; i < state.length; i++) {
            if (before == null || state[i] != before[i]) {
                int index = (int) state[i].hash & (values.length - 1);
                Val known = values[index];
                if (known != null && Val.same(known, state[i])) {
                    state[i] = known;
                } else {
                    values[index] = state[i];
                }
            }
        }
    }
}
