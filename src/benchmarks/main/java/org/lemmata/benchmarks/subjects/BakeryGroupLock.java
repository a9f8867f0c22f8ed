package org.lemmata.benchmarks.subjects;

import java.util.stream.Stream;
import org.lemmata.structures.internal.Backoff;

/**
 * The baseline: the bakery algorithm as He, Gopalakrishnan and Gafni generalise it in <i>Group Mutual Exclusion in
 * Linear Time and Space</i> (2016). It spins before it yields, which is its faster way to wait on two threads. It has a
 * stress test, and is not model-checked.
 */
final class BakeryGroupLock implements Locks.Passages {
    private final Customer[] customers;

    @SuppressWarnings("unused") // Each thread has a cache line. Fields of one size stay in their order.
    private static final class Customer {
        volatile long choosing;
        volatile long session;
        volatile long token;
        long p1, p2, p3, p4, p5, p6, p7, p8;

        boolean opposes(int wanted) {
            long own = session;
            return own != 0 && own != wanted;
        }
    }

    BakeryGroupLock(int slots) {
        customers = Stream.generate(Customer::new).limit(slots).toArray(Customer[]::new);
    }

    @Override
    public void pass(int thread, int session, Runnable section) {
        Customer me = customers[thread];
        me.choosing = 1;
        me.session = session;
        long token = 1;
        for (Customer other : customers) {
            token = Math.max(token, other.token + 1);
        }
        me.token = token;
        me.choosing = 0;
        for (int i = 0; i < customers.length; i++) {
            awaitTurn(customers[i], session, i < thread ? token : token - 1);
        }
        try {
            section.run();
        } finally {
            me.token = 0;
            me.session = 0;
        }
    }

    private static void awaitTurn(Customer other, int session, long lastAhead) {
        int pauses = 0;
        while (other.choosing != 0 && other.opposes(session)) {
            pauses = Backoff.pause(pauses);
        }
        for (long token = other.token;
                token != 0 && token <= lastAhead && other.opposes(session);
                token = other.token) {
            pauses = Backoff.pause(pauses);
        }
    }
}
