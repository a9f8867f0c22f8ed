package org.lemmata.harnesses;

import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;

/** Left to themselves, two jcstress actors drift apart and seldom meet in one sample. */
public final class Start {
    private static final int LONGEST_LAG = 200;

    private final AtomicInteger arrived = new AtomicInteger();

    public void await() {
        arrived.incrementAndGet();
        int lag = ThreadLocalRandom.current().nextInt(LONGEST_LAG);
        while (arrived.get() < 2 || lag-- > 0) {
            // A pause here would be longer than the races that we look for.
        }
    }
}
