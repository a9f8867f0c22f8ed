package org.lemmata.structures.gme;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;

/**
 * Lends threads the process numbers 1 to n that the algorithm needs. A thread keeps its slot only while a request that it
 * has announced is outstanding, so n limits how many threads do that at once, and not how many there are. It tries its
 * last slot first, which costs one compare-and-set while there are no more threads than slots.
 */
final class Slots {
    private static final int PER_CACHE_LINE = 16;

    final int count;

    /** How often each slot has been taken or given back, and so odd while it is taken. */
    private final AtomicIntegerArray changes;

    private final AtomicInteger newcomers = new AtomicInteger();

    @SuppressWarnings("ThreadLocalUsage") // Slots belong to a family, and are collected with it.
    private final ThreadLocal<Tenant> tenants = new ThreadLocal<>();

    Slots(int count) {
        this.count = count;
        this.changes = new AtomicIntegerArray(PER_CACHE_LINE * Math.max(PER_CACHE_LINE, count / PER_CACHE_LINE + 1));
    }

    Tenant tenant() {
        Tenant tenant = tenants.get();
        if (tenant == null) {
            tenant = new Tenant(Math.floorMod(newcomers.getAndIncrement(), count) + 1);
            tenants.set(tenant);
        }
        return tenant;
    }

    void giveBack(int slot) {
        changes.lazySet(place(slot), changes.get(place(slot)) + 1);
    }

    /** The array is read as a table, down its columns, so that neighbouring slots share no cache line. */
    private int place(int slot) {
        return slot % PER_CACHE_LINE * (changes.length() / PER_CACHE_LINE) + slot / PER_CACHE_LINE;
    }

    /** One sweep can miss a free slot that moves behind it. Two that see the same counts saw all taken at once. */
    int take(int preferred) {
        long previous = -1;
        while (true) {
            long sum = 0;
            int slot = preferred;
            do {
                int seen = changes.get(place(slot));
                if (seen % 2 == 0 && changes.compareAndSet(place(slot), seen, seen + 1)) {
                    return slot;
                }
                sum += Integer.toUnsignedLong(seen);
                slot = slot % count + 1;
            } while (slot != preferred);
            if (sum == previous) {
                throw new IllegalStateException("All " + count
                        + " thread slots of this lock's family are taken; use GroupLock.family with a larger number");
            }
            previous = sum;
        }
    }
}
