package org.lemmata.checker.internal.engines.explore.standin;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;

/** Parks by spinning on a permit. Each thread may once go on without one. */
@SuppressWarnings("unused")
final class LockSupportStandIn {
    private static final VarHandle PERMIT;

    static {
        try {
            PERMIT = MethodHandles.lookup().findVarHandle(ThreadStandIn.class, "permit", boolean.class);
        } catch (ReflectiveOperationException e) {
            throw new ExceptionInInitializerError(e);
        }
    }

    private LockSupportStandIn() {}

    static void park() {
        ThreadStandIn me = Primitives.currentThread();
        if (!me.hasWokenEarly && Primitives.happens("the park ends for no reason")) {
            me.hasWokenEarly = true;
            return;
        }
        while (!PERMIT.compareAndSet(me, true, false)) {
            Thread.onSpinWait();
        }
    }

    static void park(Object blocker) {
        park();
    }

    /** The time may run out at once. */
    static void parkNanos(long nanos) {
        boolean hadPermit = PERMIT.compareAndSet(Primitives.currentThread(), true, false);
    }

    static void parkNanos(Object blocker, long nanos) {
        parkNanos(nanos);
    }

    static void unpark(@Nullable ThreadStandIn thread) {
        if (thread != null) {
            Primitives.unparks();
            thread.permit = true;
        }
    }

    static void setCurrentBlocker(Object blocker) {}

    static long getThreadId(ThreadStandIn thread) {
        return thread.number();
    }
}
