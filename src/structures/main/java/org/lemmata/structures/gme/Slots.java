package org.lemmata.structures.gme;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;

/**
 * Lends threads the process numbers 1 to n that the algorithm needs. A thread keeps its slot only while it waits for or
 * holds a lock, so n limits how many threads do that at once, and not how many there are. It tries its last slot
 * first, which costs one compare-and-set while there are no more threads than slots.
 */
final class Slots {
    final int count;

    /** How often each slot has been taken or given back, and so odd while it is taken. */
    private final AtomicIntegerArray changes;

    private final AtomicInteger newcomers = new AtomicInteger();

    @SuppressWarnings("ThreadLocalUsage") // Slots belong to a family, and are collected with it.
    private final ThreadLocal<Tenant> tenants = new ThreadLocal<>();

    Slots(int count) {
        this.count = count;
        this.changes = new AtomicIntegerArray(count + 1);
    }

    /** Records that this thread is to use {@code lock}, and finds it a slot if it has none. */
    Tenant acquire(GroupLock lock) {
        Tenant tenant = tenants.get();
        if (tenant == null) {
            tenant = new Tenant(Math.floorMod(newcomers.getAndIncrement(), count) + 1);
            tenants.set(tenant);
        }
        if (tenant.entering) {
            throw new IllegalStateException("A session key's equals must not enter a lock of the same family");
        }
        if (tenant.locks.isEmpty()) {
            tenant.slot = take(tenant.slot);
        } else if (tenant.locks.contains(lock)) {
            throw new IllegalStateException("This thread already holds this lock, which is not reentrant");
        }
        tenant.locks.add(lock);
        return tenant;
    }

    /** Records that the tenant is done with {@code lock}, and frees its slot if that was its last. */
    void release(Tenant tenant, GroupLock lock) {
        tenant.locks.remove(lock);
        if (tenant.locks.isEmpty()) {
            changes.lazySet(tenant.slot, changes.get(tenant.slot) + 1);
        }
    }

    /** One sweep can miss a free slot that moves behind it. Two that see the same counts saw all taken at once. */
    private int take(int preferred) {
        long previous = -1;
        while (true) {
            long sum = 0;
            int slot = preferred;
            do {
                int seen = changes.get(slot);
                if (seen % 2 == 0 && changes.compareAndSet(slot, seen, seen + 1)) {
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

    /** One thread's standing in a family. Only that thread touches it. */
    static final class Tenant {
        private final List<GroupLock> locks = new ArrayList<>();
        int slot;

        /** A slot has room to announce only one request, and to protect only one head. */
        boolean entering;

        private Tenant(int slot) {
            this.slot = slot;
        }
    }
}
