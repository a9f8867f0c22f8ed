package org.lemmata.benchmarks.memory;

import java.lang.ref.Reference;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.lemmata.benchmarks.subjects.Locks;
import org.lemmata.benchmarks.subjects.Mix;
import org.lemmata.benchmarks.subjects.Queues;
import org.lemmata.benchmarks.subjects.Sets;
import org.lemmata.kit.Fields;

/** Whether the live heap stays flat while two threads keep a structure busy and its contents stay bounded. */
public record Endurance(long operations) {
    private static final int KEYS = 5_000;
    private static final int THREADS = 2;
    private static final int STAGES = 50;
    /** A tree of this many keys can be replaced whole within it. At 50 million operations it is 0.02 bytes each. */
    private static final long FLAT = 1 << 20;
    /** Beyond this the answer is plain, and the run ends. */
    private static final long LIMIT = 32 << 20;

    /** How far the live heap rose above the least that it had been, and in how many operations. Others may free theirs meanwhile. */
    public record Growth(long bytes, long operations) {
        public boolean isFlat() {
            return bytes <= FLAT;
        }
    }

    /** Half of the operations are inserts and deletes. */
    public Growth ofSet(Sets subject, boolean stalled) {
        try (Stall stall = new Stall()) {
            Set<Integer> set = Mix.HALF.prefill(subject.make(stall), KEYS);
            if (stalled) {
                park(stall, subject, set);
            }
            return run(thread -> Mix.HALF.apply(set, KEYS, ThreadLocalRandom.current()));
        }
    }

    /** In a delete that has taken hold of part of the tree, unless that would be a lock. */
    private static void park(Stall stall, Sets subject, Set<Integer> set) {
        Runnable remove = () -> set.remove(Sets.shuffledKeys(KEYS).get(KEYS / 4));
        switch (subject) {
            case BST -> stall.park("Removal", remove);
            case WAIT_FREE -> stall.park("Transaction", remove);
            case LOCKING -> stall.park("Seek", remove);

            default -> throw new IllegalArgumentException("No place is known at which to stall " + subject);
        }
    }

    /** Passages of two sessions. A thread that stalled in a lock would hold up the rest, so none does. */
    public Growth ofLock(Locks subject) {
        Locks.Passages lock = subject.make();
        return run(thread -> lock.pass(thread, ThreadLocalRandom.current().nextInt(1, 3), () -> {}));
    }

    /** A linked queue calls no code of ours in which to park. So this holds what a stalled poll would: the first node. */
    public Growth ofQueue(Queues subject, boolean stalled) {
        Queue<Integer> queue = subject.make();
        Object held = stalled ? ((AtomicReference<?>) Fields.read(queue, "head")).get() : queue;
        try {
            return run(thread -> {
                queue.offer(thread);
                queue.poll();
            });
        } finally {
            Reference.reachabilityFence(held);
        }
    }

    /** The same threads serve all stages, so that what they keep for themselves counts. */
    Growth run(IntConsumer operation) {
        long share = Math.max(1, operations / STAGES / THREADS);
        ExecutorService pool = Executors.newFixedThreadPool(THREADS);
        try {
            stage(pool, operation, share);
            long least = Heap.live();
            long most = 0;
            int stages = 1;
            for (; stages < STAGES && most < LIMIT; stages++) {
                stage(pool, operation, share);
                long live = Heap.live();
                least = Math.min(least, live);
                most = Math.max(most, live - least);
            }
            return new Growth(most, share * THREADS * stages);
        } finally {
            Reference.reachabilityFence(operation);
            pool.shutdown();
        }
    }

    private static void stage(ExecutorService pool, IntConsumer operation, long share) {
        IntStream.range(0, THREADS)
                .mapToObj(thread -> CompletableFuture.runAsync(
                        () -> LongStream.range(0, share).forEach(i -> operation.accept(thread)), pool))
                .toList()
                .forEach(CompletableFuture::join);
    }
}
