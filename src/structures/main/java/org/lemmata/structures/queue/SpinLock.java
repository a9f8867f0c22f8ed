package org.lemmata.structures.queue;

import java.util.concurrent.atomic.AtomicBoolean;
import org.lemmata.structures.internal.Backoff;

/** Free of deadlock, but not of starvation. */
final class SpinLock implements Mutex {
    private final AtomicBoolean held = new AtomicBoolean();

    @Override
    public int acquire() {
        do {
            int pauses = 0;
            while (held.get()) { // TestLock
                pauses = Backoff.pause(pauses);
            }
        } while (!held.compareAndSet(false, true)); // TakeLock
        return 0;
    }

    @Override
    public void release(int token) {
        held.set(false); // Unlock
    }
}
