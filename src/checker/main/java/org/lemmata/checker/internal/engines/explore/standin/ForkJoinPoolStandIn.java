package org.lemmata.checker.internal.engines.explore.standin;

import java.util.concurrent.ForkJoinPool;

/** The one method that the JDK's queues and conditions use. No pool can be made. */
final class ForkJoinPoolStandIn {
    private ForkJoinPoolStandIn() {}

    static void managedBlock(ForkJoinPool.ManagedBlocker blocker) throws InterruptedException {
        boolean done = false;
        while (!done) {
            done = blocker.isReleasable() || blocker.block();
        }
    }
}
