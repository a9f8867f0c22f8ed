package org.lemmata.checker.internal.engines.explore.standin;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/** Spins where the real one queues, which leaves far fewer executions to tell apart. */
class CountDownLatchStandIn {
    private final AtomicInteger count;

    CountDownLatchStandIn(int count) {
        if (count < 0) {
            throw new IllegalArgumentException("count < 0");
        }
        this.count = new AtomicInteger(count);
    }

    public void await() {
        while (count.get() > 0) {
            Thread.onSpinWait();
        }
    }

    public boolean await(long time, TimeUnit unit) {
        return count.get() == 0;
    }

    public void countDown() {
        while (true) {
            int seen = count.get();
            if (seen == 0 || count.compareAndSet(seen, seen - 1)) {
                return;
            }
        }
    }

    public long getCount() {
        return count.get();
    }
}
