package org.lemmata.benchmarks;

import java.util.Queue;
import org.lemmata.benchmarks.subjects.Queues;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.ThreadParams;

/** Items through a queue for one producer and one consumer. Two threads take a role each, and one takes both in turn. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class HandoverBenchmark extends Duel<Queue<Integer>> {
    /** So many fill a whole number of any queue's batches, and so none is held back. */
    private static final int BURST = Queues.CAPACITY / 2;

    @Param("FAST_FORWARD")
    public Queues ours;

    @Param("JCTOOLS")
    public Queues peer;

    /** The score is the rate of items that arrive. Refusals do not count. */
    @State(Scope.Thread)
    @AuxCounters
    public static class Arrivals {
        public long items;
    }

    @Setup
    public void prepare() {
        between(ours.make(), peer.make());
    }

    @Benchmark
    public void handOver(Arrivals arrivals, ThreadParams thread) {
        if (thread.getThreadIndex() == 0) {
            produce(current, 1);
        }
        if (thread.getThreadIndex() == thread.getThreadCount() - 1) {
            arrivals.items += consume(current);
        }
    }

    private static void produce(Queue<Integer> queue, Integer item) {
        for (int i = 0; i < BURST; i++) {
            if (!queue.offer(item)) {
                Thread.onSpinWait();
                return;
            }
        }
    }

    private static int consume(Queue<Integer> queue) {
        for (int i = 0; i < BURST; i++) {
            if (queue.poll() == null) {
                Thread.onSpinWait();
                return i;
            }
        }
        return BURST;
    }
}
