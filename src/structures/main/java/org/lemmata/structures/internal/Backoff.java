package org.lemmata.structures.internal;

import java.util.concurrent.locks.LockSupport;

/**
 * How a thread passes the time between two looks at what it waits for: it spins, then yields its core, then sleeps for
 * longer and longer. Nobody has to wake it, so leaving a lock stays wait-free.
 */
public final class Backoff {
    private static final int SPINS = 64;
    private static final int SPINS_AFTER_LOSING = 32;
    private static final int YIELDS = 256;
    private static final long SHORTEST_SLEEP_NANOS = 8_000;
    private static final int DOUBLINGS = 7;

    private Backoff() {}

    /** Takes 0 the first time, and then what it last returned. It allocates nothing, so cannot fail in mid-entry. */
    @SuppressWarnings("ThreadPriorityCheck") // Yielding is for speed only; sleeping follows it.
    public static int pause(int pauses) {
        if (pauses < SPINS) {
            Thread.onSpinWait();
        } else if (pauses < SPINS + YIELDS) {
            Thread.yield();
        } else {
            sleep(SHORTEST_SLEEP_NANOS << (pauses - SPINS - YIELDS));
        }
        return Math.min(pauses + 1, SPINS + YIELDS + DOUBLINGS);
    }

    /**
     * As {@link #pause}, without the spins. For a wait whose end may need a thread that has no core, and where each look
     * takes a cache line from the thread that is to end it.
     */
    public static int giveWay(int pauses) {
        return pause(Math.max(pauses, SPINS));
    }

    /** Leaves the cores to others, for as long as the longest pause: about a millisecond. */
    public static void nap() {
        sleep(SHORTEST_SLEEP_NANOS << DOUBLINGS);
    }

    /** After a failed compare-and-set: leaves the cache line to the winner for a moment, and waits for nobody. */
    public static void afterLosing() {
        for (int i = 0; i < SPINS_AFTER_LOSING; i++) {
            Thread.onSpinWait();
        }
    }

    private static void sleep(long nanos) {
        boolean interrupted = Thread.interrupted(); // A pending interrupt would end every sleep at once.
        if (interrupted) {
            LockSupport.parkNanos(1); // So would the permit that came with it, which this uses up.
        }
        LockSupport.parkNanos(nanos);
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
