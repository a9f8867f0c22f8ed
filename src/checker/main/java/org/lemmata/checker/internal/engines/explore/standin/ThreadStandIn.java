package org.lemmata.checker.internal.engines.explore.standin;

import org.jspecify.annotations.Nullable;

/** A thread of the scenario. No other can be started, and none is ever interrupted. */
@SuppressWarnings("unused") // The JDK finds some fields by their names.
final class ThreadStandIn {
    private long tid;
    int threadLocalRandomProbe;
    ThreadLocalStandIn.@Nullable Entry locals;
    volatile boolean permit;
    boolean hasWokenEarly;

    private ThreadStandIn() {}

    static ThreadStandIn currentThread() {
        return Primitives.currentThread();
    }

    static void onSpinWait() {}

    @SuppressWarnings("NamedLikeContextualKeyword")
    static void yield() {}

    static void sleep(long millis) {
        sleep(millis, 0);
    }

    static void sleep(long millis, int nanos) {
        Primitives.requireArgument(millis >= 0 && nanos >= 0 && nanos <= 999_999);
    }

    static boolean holdsLock(Object monitor) {
        return Primitives.holds(monitor) > 0;
    }

    static boolean interrupted() {
        return false;
    }

    boolean isInterrupted() {
        return false;
    }

    void interrupt() {
        Primitives.refuse("an interrupt");
    }

    boolean isVirtual() {
        return false;
    }

    String getName() {
        return "thread " + tid;
    }

    long getId() {
        return threadId();
    }

    long threadId() {
        Primitives.cannotSee("the ids of threads");
        return number();
    }

    long number() {
        return tid + 1;
    }

    @Override
    public String toString() {
        return getName();
    }
}
