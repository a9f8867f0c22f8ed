package org.lemmata.structures.gme;

import java.util.concurrent.atomic.AtomicLongFieldUpdater;
import java.util.concurrent.atomic.AtomicReferenceArray;

/** What any number of locks share, and so what keeps each of them small: the processes and their announcements. */
final class Family {
    /** Not an {@code AtomicLong}, which Java PathFinder cannot increment. */
    private static final AtomicLongFieldUpdater<Family> LOCKS =
            AtomicLongFieldUpdater.newUpdater(Family.class, "locks");

    static final Family DEFAULT = new Family(1024);

    final Slots slots;

    /** The node of each slot's waiting request. Slots count from 1, as processes do in the specification. */
    final AtomicReferenceArray<Node> announce;

    @SuppressWarnings("UnusedVariable") // LOCKS reads it.
    private volatile long locks;

    Family(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("A family of locks needs at least 1 thread slot, not " + threads);
        }
        slots = new Slots(threads);
        announce = new AtomicReferenceArray<>(threads + 1);
    }

    long newLockId() {
        return LOCKS.incrementAndGet(this);
    }
}
