package org.lemmata.structures.rbt.waitfree;

import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** An entry in each of the tables through which threads ask for help. A thread borrows it for one operation. */
final class Slot {
    volatile @Nullable Search search;
    volatile @Nullable Operation modify;
    volatile ValueRecord.@Nullable Request update;

    /** The slot that its next borrower is to help. A shared index would need an atomic step. */
    int turn;

    private final AtomicBoolean taken = new AtomicBoolean();

    private Slot(int turn) {
        this.turn = turn;
    }

    static Slot[] table(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("A map needs at least one thread slot, not " + count);
        }
        Slot[] slots = new Slot[count];
        for (int i = 0; i < count; i++) {
            slots[i] = new Slot((i + 1) % count);
        }
        return slots;
    }

    /**
     * Always starts at the first slot. A thread then passes k slots only if k others are in operations at some one time,
     * so one sweep is enough, and taking a slot is wait-free.
     */
    static Slot take(Slot[] slots) {
        for (Slot slot : slots) {
            if (!slot.taken.get() && slot.taken.compareAndSet(false, true)) {
                return slot;
            }
        }
        throw new IllegalStateException(
                "All " + slots.length + " thread slots of this map are taken; make it with a larger number of threads");
    }

    void giveBack() {
        taken.set(false);
    }
}
