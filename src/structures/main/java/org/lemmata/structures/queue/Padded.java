package org.lemmata.structures.queue;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;

/** Atomic variables with a cache line of nothing after them, so that two that are made together do not share one. */
@SuppressWarnings("unused")
final class Padded {
    private Padded() {}

    static final class Int extends AtomicInteger {
        private long z0, z1, z2, z3, z4, z5, z6, z7;
    }

    static final class Reference<T> extends AtomicReference<T> {
        private long z0, z1, z2, z3, z4, z5, z6, z7;

        Reference(T first) {
            super(first);
        }
    }
}
