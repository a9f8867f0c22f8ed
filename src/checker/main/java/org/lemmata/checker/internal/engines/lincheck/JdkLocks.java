package org.lemmata.checker.internal.engines.lincheck;

import java.util.concurrent.locks.AbstractQueuedLongSynchronizer;
import java.util.concurrent.locks.AbstractQueuedSynchronizer;
import org.jspecify.annotations.Nullable;

/**
 * The queue behind {@code ReentrantLock}, {@code ReentrantReadWriteLock}, {@code Semaphore} and {@code CountDownLatch}, which
 * is trusted to wake the threads that it parks. Like a monitor, it is a part of Java and not of the checked code.
 */
final class JdkLocks {
    private static final String PACKAGE = "java.util.concurrent.locks.";

    private JdkLocks() {}

    static boolean contains(StackTraceElement place) {
        return contains(place.getClassName().replace('/', '.'));
    }

    static boolean contains(String className) {
        return className.startsWith(PACKAGE + "AbstractQueued") || className.startsWith(PACKAGE + "Reentrant");
    }

    /** Whether a call that one of them makes is for its own records of waiting threads and of their holds. */
    static boolean keepsItsBooksWith(Call call) {
        return call.receiver() instanceof ThreadLocal || call.site().owner().equals("jdk.internal.misc.Unsafe");
    }

    /** Whether a thread is parked by one. A synchronizer of the checked code's own decides for itself when to wake it. */
    static boolean isBlocker(@Nullable Object blocker) {
        return (blocker instanceof AbstractQueuedSynchronizer || blocker instanceof AbstractQueuedLongSynchronizer)
                && Code.isInJdk(blocker.getClass());
    }
}
