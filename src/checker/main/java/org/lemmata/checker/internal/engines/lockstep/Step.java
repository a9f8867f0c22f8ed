package org.lemmata.checker.internal.engines.lockstep;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.internal.base.instrument.Access;
import org.lemmata.checker.internal.base.instrument.Jdk;
import org.lemmata.checker.internal.base.instrument.Operands;

/**
 * What a stopped thread is about to do.
 *
 * @param target null unless it is an access to memory
 * @param free whether any lock that it needs can be had just now
 * @param woken false while it waits for a signal that has not come
 */
record Step(Access access, Kind kind, @Nullable Target target, BooleanSupplier free, BooleanSupplier woken) {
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

    /** An object, and a field's name, an index, or {@link Operands#WHOLE} if it has no parts or an updater hides which. */
    record Target(Object object, Object part) {
        @SuppressWarnings("ReferenceEquality")
        boolean mayBe(Target other) {
            return object == other.object
                    && (part.equals(other.part) || part.equals(Operands.WHOLE) || other.part.equals(Operands.WHOLE));
        }

        boolean is(Target other) {
            return mayBe(other)
                    && part.equals(other.part)
                    && (!part.equals(Operands.WHOLE) || Jdk.kind(object) == Jdk.Kind.ATOMIC);
        }
    }

    Step(Access access, Target target) {
        this(access, Kind.MEMORY, target, () -> true, () -> true);
    }

    /** A use of a lock that nothing can hold up. */
    Step(Access access, Kind kind) {
        this(access, kind, () -> true, () -> true);
    }

    Step(Access access, Kind kind, BooleanSupplier free, BooleanSupplier woken) {
        this(access, kind, null, free, woken);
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
