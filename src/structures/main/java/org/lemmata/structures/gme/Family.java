package org.lemmata.structures.gme;

import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;

/** What any number of locks share, and so what keeps each of them small: the processes and their announcements. */
final class Family {
    static final Family DEFAULT = new Family(1024);

    final Slots slots;

    /** The node of each slot's waiting request. Slots count from 1, as processes do in the specification. */
    final AtomicReferenceArray<Node> announce;

    private final AtomicLong locks = new AtomicLong();

    Family(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("A family of locks needs at least 1 thread slot, not " + threads);
        }
        slots = new Slots(threads);
        announce = new AtomicReferenceArray<>(threads + 1);
    }

    long newLockId() {
        return locks.getAndIncrement();
    }
}
