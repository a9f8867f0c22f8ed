package org.lemmata.checker.internal.engines.lockstep;

import java.util.function.BooleanSupplier;
import org.lemmata.checker.internal.base.instrument.Access;

/**
 * What a stopped thread is about to do.
 *
 * @param free whether any lock that it needs can be had just now
 * @param woken false while it waits for a signal that has not come
 */
record Step(Access access, Kind kind, BooleanSupplier free, BooleanSupplier woken) {
    enum Kind {
        /** An access to memory, or a look at a lock that does not wait for it. */
        MEMORY,
        ACQUIRE,
        /** The return from a wait, with its lock taken again, or from {@code park}. */
        WAKE,
        /** Also the start of a wait. */
        RELEASE,
        SIGNAL
    }

    /** One that nothing can hold up. */
    Step(Access access, Kind kind) {
        this(access, kind, () -> true, () -> true);
    }

    boolean isFree() {
        return free.getAsBoolean();
    }

    boolean isAsleep() {
        return !woken.getAsBoolean();
    }

    @Override
    public String toString() {
        return access.toString();
    }
}
