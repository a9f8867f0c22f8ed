package org.lemmata.benchmarks;

import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.LockSupport;
import org.lemmata.benchmarks.subjects.Locks;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.ThreadParams;

/** Gokhale's workload: passages with nothing between them. Each adds to a shared counter, and writes 1 to 100 cells of its own. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class LockBenchmark extends Duel<Locks.Passages> {
    private static final int CELLS = 100;
    private static final int PADDING = 32;

    /** So long that naps, which count as passages, add nothing to the score. */
    private static final long NAP_NANOS = 10_000_000;

    @Param("PLAIN")
    public Locks ours;

    @Param("BAKERY")
    public Locks peer;

    @Param("2")
    public int sessions;

    /** Whether two of the sessions get 90% of the requests. */
    @Param("false")
    public boolean skewed;

    /** How long a critical section stays busy after its writes. */
    @Param("0")
    public int workNanos;

    /** In the peer's turns, any threads beyond so many sleep. */
    @Param("" + Locks.SLOTS)
    public int peerThreads;

    private final AtomicIntegerArray counter = new AtomicIntegerArray(2 * PADDING);

    /** One thread's critical section. */
    @State(Scope.Thread)
    public static class Section implements Runnable {
        private final int[] cells = new int[CELLS + 2 * PADDING];
        private AtomicIntegerArray counter;
        private int workNanos;

        @Setup
        public void prepare(LockBenchmark shared) {
            counter = shared.counter;
            workNanos = shared.workNanos;
        }

        @Override
        public void run() {
            int written = ThreadLocalRandom.current().nextInt(CELLS) + 1;
            Arrays.fill(cells, PADDING, PADDING + written, counter.getAndIncrement(PADDING));
            if (workNanos > 0) {
                long start = System.nanoTime();
                while (System.nanoTime() - start < workNanos) {
                    Thread.onSpinWait();
                }
            }
        }
    }

    @Setup
    public void prepare() {
        between(ours.make(), peer.make());
    }

    @Benchmark
    public void pass(Section section, ThreadParams thread) {
        if (thread.getThreadIndex() < peerThreads || oursHasTheTurn) {
            current.pass(thread.getThreadIndex(), 1 + session(ThreadLocalRandom.current()), section);
        } else {
            LockSupport.parkNanos(NAP_NANOS);
        }
    }

    private int session(ThreadLocalRandom random) {
        if (!skewed || sessions <= 2) {
            return random.nextInt(sessions);
        }
        return random.nextInt(10) < 9 ? random.nextInt(2) : random.nextInt(2, sessions);
    }
}
