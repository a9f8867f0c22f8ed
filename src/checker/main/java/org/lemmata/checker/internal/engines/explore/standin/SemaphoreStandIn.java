package org.lemmata.checker.internal.engines.explore.standin;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/** Spins where the real one queues. The order of that queue matters only if a thread waits for several permits. */
class SemaphoreStandIn {
    private final AtomicInteger permits;

    SemaphoreStandIn(int permits) {
        this.permits = new AtomicInteger(permits);
    }

    SemaphoreStandIn(int permits, boolean fair) {
        this(permits);
    }

    public void acquire() {
        acquireUninterruptibly(1);
    }

    public void acquire(int count) {
        acquireUninterruptibly(count);
    }

    public void acquireUninterruptibly() {
        acquireUninterruptibly(1);
    }

    public void acquireUninterruptibly(int count) {
        while (!take(count)) {
            if (count > 1) {
                Primitives.cannotSee("who queues behind a thread that waits for several permits");
            }
        }
    }

    public boolean tryAcquire() {
        return take(1);
    }

    public boolean tryAcquire(int count) {
        return take(count);
    }

    public boolean tryAcquire(long time, TimeUnit unit) {
        return take(1);
    }

    public void release() {
        release(1);
    }

    public void release(int count) {
        permits.getAndAdd(checked(count));
    }

    public int availablePermits() {
        return permits.get();
    }

    private boolean take(int count) {
        while (true) {
            int seen = permits.get();
            if (seen < checked(count) || permits.compareAndSet(seen, seen - count)) {
                return seen >= count;
            }
        }
    }

    private static int checked(int count) {
        if (count < 0) {
            throw new IllegalArgumentException();
        }
        return count;
    }
}
