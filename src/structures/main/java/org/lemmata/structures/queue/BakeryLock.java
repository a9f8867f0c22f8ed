package org.lemmata.structures.queue;

import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLongArray;
import org.lemmata.structures.internal.Backoff;

/** Lamport's bakery lock, of reads and writes alone. Each must be volatile: a write must not pass the reads that follow it. */
final class BakeryLock implements Mutex {
    private final Seats seats;
    private final AtomicIntegerArray choosing;
    private final AtomicLongArray number;

    BakeryLock(int threads) {
        seats = new Seats(threads);
        choosing = new AtomicIntegerArray(threads);
        number = new AtomicLongArray(threads);
    }

    @Override
    public int acquire() {
        int self = seats.take();
        choosing.set(self, 1); // StartChoosing
        long own = 1;
        for (int other = 0; other < number.length(); other++) {
            if (other != self) {
                own = Math.max(own, number.get(other) + 1); // ReadNumber
            }
        }
        number.set(self, own); // TakeNumber
        choosing.set(self, 0); // EndChoosing
        for (int other = 0; other < number.length(); other++) {
            if (other != self) {
                await(other, self, own);
            }
        }
        return self;
    }

    private void await(int other, int self, long own) {
        int pauses = 0;
        while (choosing.get(other) != 0) { // AwaitChoice
            pauses = Backoff.pause(pauses);
        }
        while (isAhead(number.get(other), own, other < self)) { // AwaitTurn
            pauses = Backoff.pause(pauses);
        }
    }

    private static boolean isAhead(long theirs, long own, boolean winsTies) {
        return theirs != 0 && (theirs < own || (theirs == own && winsTies));
    }

    @Override
    public void release(int self) {
        number.set(self, 0); // Unlock
        seats.giveBack(self);
    }
}
