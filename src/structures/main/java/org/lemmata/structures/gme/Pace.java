package org.lemmata.structures.gme;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.lemmata.structures.internal.Backoff;

/**
 * Keeps one thread out of convoys. Only that thread touches it.
 *
 * <p>Helping opens a session for a waiting thread whether or not it has a core, and no other session can follow until it
 * has run. With more threads than cores, nearly every change of session then costs a context switch, and the convoy
 * lasts for as long as each thread that gets through joins its end again. An announced request cannot be withdrawn, so
 * the cure is to stay away: such a thread first takes one nap. To the algorithm it merely asks later.
 *
 * <p>A thread naps only if its last request for the lock had to wait, left as many others waiting as there are cores,
 * and got in so recently that context switches outweigh its work. Where there is more work, a crowd costs less, and fills
 * sessions that a nap would leave half empty.
 */
final class Pace {
    /** A little more than a context switch takes. */
    private static final long HASTE_NANOS = 3_000;

    private static final int CORES = Runtime.getRuntime().availableProcessors();

    private final int cores;
    private final LongSupplier clock;
    private final Runnable nap;

    private boolean waiting;

    /** The last large crowd that the thread left behind, and when. */
    private @Nullable AtomicInteger lastCrowd;

    private long leftAt;

    Pace() {
        this(CORES, System::nanoTime, Backoff::nap);
    }

    Pace(int cores, LongSupplier clock, Runnable nap) {
        this.cores = cores;
        this.clock = clock;
        this.nap = nap;
    }

    /** Before a request takes any step, unless a nap would hold up another lock. */
    void approach(AtomicInteger crowd) {
        if (lastCrowd == crowd) {
            lastCrowd = null;
            if (clock.getAsLong() - leftAt < HASTE_NANOS) {
                nap.run();
            }
        }
    }

    /** Before each pause. A request counts once, however many sessions it waits out. */
    void join(AtomicInteger crowd) {
        if (!waiting) {
            waiting = true;
            crowd.getAndIncrement();
        }
    }

    /** Once the request is inside. */
    void leave(AtomicInteger crowd) {
        if (waiting) {
            waiting = false;
            if (crowd.decrementAndGet() >= cores) {
                lastCrowd = crowd;
                leftAt = clock.getAsLong();
            }
        }
    }
}
