package org.lemmata.checker.internal.engines.tlc.compiled.code;

import org.jspecify.annotations.Nullable;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Fn;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Val;

/**
 * One thing that code can read of the states of a step.
 *
 * @param place 2i for variable i, and 2i + 1 for that variable primed
 * @param key null for the whole variable, or else for its entry {@code variable[key]} alone
 */
record Probe(int place, @Nullable Val key) {
    /** Null if it has no value. */
    @Nullable
    Val in(Evaluation run) {
        @Nullable Val[] state = (place & 1) == 0 ? run.now : run.next;
        Val whole = place >> 1 < state.length ? state[place >> 1] : null;
        if (key == null) {
            return whole;
        }
        return whole instanceof Fn function ? function.find(key) : null;
    }

    /** Whether two states that agree on this agree on that entry of its variable, or for null on the whole. */
    boolean covers(@Nullable Val entry) {
        return key == null || (entry != null && Val.same(key, entry));
    }
}
