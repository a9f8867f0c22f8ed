package org.lemmata.benchmarks;

import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * A benchmark of two structures, which take turns: ours has the first iteration, the peer the second, and so on. A shared
 * machine's speed can halve from one second to the next, and short turns in one JVM give both the same machine.
 *
 * @param <T> the type of the structures
 */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH calls the setup methods.
public abstract class Duel<T> {
    /** Whose turn it is. */
    T current;

    private T waiting;

    boolean oursHasTheTurn;

    final void between(T ours, T peer) {
        waiting = ours;
        current = peer;
        // Structures live long. A store into an old object costs more, and no collection moves them in mid-measurement.
        System.gc();
    }

    @Setup(Level.Iteration)
    public final void changeOver() {
        T next = waiting;
        waiting = current;
        current = next;
        oursHasTheTurn = !oursHasTheTurn;
    }
}
