package org.lemmata.structures.queue;

import java.util.concurrent.atomic.AtomicIntegerArray;

/** Lends threads the numbers that the bakery lock needs, for one passage each. This takes a compare-and-set, which the lock itself does not. */
final class Seats {
    private final AtomicIntegerArray taken;

    Seats(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("The number of threads must be at least 1, not " + threads);
        }
        taken = new AtomicIntegerArray(threads);
    }

    /** A thread passes k seats only if k others are at the lock at some one time, so one sweep is enough. */
    int take() {
        for (int seat = 0; seat < taken.length(); seat++) {
            if (taken.compareAndSet(seat, 0, 1)) {
                return seat;
            }
        }
        throw new IllegalStateException("All " + taken.length()
                + " thread slots of this queue's lock are taken; make it with a larger number of threads");
    }

    void giveBack(int seat) {
        taken.set(seat, 0);
    }
}
