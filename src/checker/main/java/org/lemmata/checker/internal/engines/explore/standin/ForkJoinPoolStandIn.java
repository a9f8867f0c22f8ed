package org.lemmata.checker.internal.engines.explore.standin;

import java.util.concurrent.ForkJoinPool;

/** What the JDK's queues, conditions and futures ask of it. No pool can be made. */
final class ForkJoinPoolStandIn {
    private ForkJoinPoolStandIn() {}

    static int getCommonPoolParallelism() {
        return 1;
    }

    static void managedBlock(ForkJoinPool.ManagedBlocker blocker) throws InterruptedException {
        boolean done = false;
        while (!done) {
            done = blocker.isReleasable() || blocker.block();
        }
    }
}
