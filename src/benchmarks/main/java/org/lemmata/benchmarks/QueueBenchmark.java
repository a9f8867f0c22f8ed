package org.lemmata.benchmarks;

import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.lemmata.benchmarks.subjects.Queues;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Each thread offers an item and then polls one. The pair counts as one operation. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class QueueBenchmark extends Duel<Queue<Integer>> {
    @Param("MICHAEL_SCOTT")
    public Queues ours;

    @Param("LINKED")
    public Queues peer;

    @Setup
    public void prepare() {
        between(ours.make(), peer.make());
    }

    @Benchmark
    public @Nullable Integer offerAndPoll() {
        current.offer(1);
        return current.poll();
    }
}
