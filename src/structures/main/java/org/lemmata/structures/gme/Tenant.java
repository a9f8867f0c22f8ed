package org.lemmata.structures.gme;

import java.util.Arrays;

/**
 * One thread's standing in a family: the locks that it waits for or holds, and the slot that it has. Only that thread
 * touches it. It keeps no lock or family alive, since its thread may outlive them.
 */
final class Tenant {
    /** Their numbers in the family. To store a reference here would cost the collector's barrier in every passage. */
    private long[] locks = new long[4];

    private int count;
    private int slot;

    /** How many of its requests have borrowed the slot. */
    private int borrowers;

    /** A slot has room to announce only one request, and to protect only one head. */
    boolean entering;

    final Pace pace = new Pace();

    Tenant(int slot) {
        this.slot = slot;
    }

    void beginEntering(long lock) {
        if (entering) {
            throw new IllegalStateException("A session key's equals must not enter a lock of the same family");
        }
        if (indexOf(lock) >= 0) {
            throw new IllegalStateException("This thread already holds this lock, which is not reentrant");
        }
        if (count == locks.length) {
            locks = Arrays.copyOf(locks, 2 * count);
        }
        locks[count++] = lock;
        entering = true;
    }

    /** Besides the lock that it is entering. */
    boolean holdsAnother() {
        return count > 1;
    }

    void letGo(long lock) {
        int place = indexOf(lock);
        locks[place] = locks[--count];
    }

    private int indexOf(long lock) {
        int place = count - 1;
        while (place >= 0 && locks[place] != lock) {
            place--;
        }
        return place;
    }

    int borrowSlot(Slots slots) {
        if (borrowers == 0) {
            slot = slots.take(slot);
        }
        borrowers++;
        return slot;
    }

    void returnSlot(Slots slots) {
        if (--borrowers == 0) {
            slots.giveBack(slot);
        }
    }
}
