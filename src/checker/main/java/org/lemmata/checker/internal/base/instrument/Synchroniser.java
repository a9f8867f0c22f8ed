package org.lemmata.checker.internal.base.instrument;

import org.lemmata.checker.internal.base.instrument.Site.Place;

/**
 * Stands in for the JVM's monitors and the JDK's locks, which instrumented code never really takes. So an engine knows which
 * threads are blocked, and can read the state at any time. Each method is called on the thread that acts, and may hold it back.
 */
public interface Synchroniser {
    void acquire(Place place, LockRef lock);

    boolean tryAcquire(Place place, LockRef lock);

    /** Throws {@link IllegalMonitorStateException} if the thread does not hold it. */
    void release(Place place, LockRef lock);

    /** How many times the current thread holds it. */
    int holds(LockRef lock);

    boolean isLocked(Place place, LockRef lock);

    /** Lets go of the lock until a signal comes. The thread holds it, as it does for {@link #signal}. */
    void await(Place place, LockRef lock, Object condition, boolean timed);

    void signal(Place place, LockRef lock, Object condition, boolean all);

    /** How many threads wait for a signal. The current one holds the lock. */
    int waiters(LockRef lock, Object condition);

    void park(Place place);

    /** A pause with a time limit, which uses up the thread's permit. */
    void parkBriefly();

    void unpark(Place place, Thread thread);
}
