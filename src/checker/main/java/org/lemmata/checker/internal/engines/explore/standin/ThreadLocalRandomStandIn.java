package org.lemmata.checker.internal.engines.explore.standin;

import java.util.Random;

/** Gives each thread one fixed series of numbers, which makes a pass a sample. */
final class ThreadLocalRandomStandIn extends Random {
    private static final ThreadLocalRandomStandIn ONLY = new ThreadLocalRandomStandIn();

    private ThreadLocalRandomStandIn() {
        super(0);
    }

    static ThreadLocalRandomStandIn current() {
        localInit();
        return ONLY;
    }

    @Override
    protected int next(int bits) {
        return (int) (Primitives.random() >>> (Long.SIZE - bits));
    }

    static void localInit() {
        if (getProbe() == 0) {
            Primitives.currentThread().threadLocalRandomProbe = (int) Primitives.random() | 1;
        }
    }

    static int getProbe() {
        return Primitives.currentThread().threadLocalRandomProbe;
    }

    static int advanceProbe(int probe) {
        Primitives.currentThread().threadLocalRandomProbe = probe + 1;
        return probe + 1;
    }

    static int nextSecondarySeed() {
        return (int) Primitives.random();
    }
}
