package org.lemmata.checker.internal.engines.explore.graph;

import org.lemmata.checker.internal.engines.explore.vm.Location;

/** Hears what a search finds. It may look at the graph, as that is during the call. */
public interface Observer {
    /** Each thread is done. {@code mayBeWeak} is false if the execution is known to be sequentially consistent. */
    void completed(boolean mayBeWeak);

    /** Each thread is done, or will spin or wait for ever. */
    void stuck(boolean mayBeWeak);

    void raced(Event earlier, Event later);

    void failed(int thread, String message);

    /** Some executions are left out, because of this. */
    void missed(String cause);

    /** Whether a race on a location would be news. */
    boolean minds(Location location);

    boolean hasSeenEnough();
}
