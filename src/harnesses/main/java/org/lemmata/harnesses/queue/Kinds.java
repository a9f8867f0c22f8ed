package org.lemmata.harnesses.queue;

import java.util.Queue;
import org.lemmata.structures.queue.BatchQueue;
import org.lemmata.structures.queue.FastForwardQueue;
import org.lemmata.structures.queue.LamportQueue;
import org.lemmata.structures.queue.LockBasedQueue;
import org.lemmata.structures.queue.MCRingBuffer;
import org.lemmata.structures.queue.MichaelScottQueue;
import org.lemmata.structures.queue.TsigasZhangQueue;

/** The queues, by the names that {@code Queues.tla} has for them. */
final class Kinds {
    static final int BATCH = 2;

    private Kinds() {}

    static <E> Queue<E> make(String kind, int capacity, int threads) {
        return switch (kind) {
            case "lamport" -> new LamportQueue<>(capacity);
            case "fastforward" -> new FastForwardQueue<>(capacity);
            case "batchqueue" -> new BatchQueue<>(capacity);
            case "mcringbuffer" -> new MCRingBuffer<>(capacity, BATCH);
            case "michael-scott" -> new MichaelScottQueue<>();
            case "tsigas-zhang" -> new TsigasZhangQueue<>(capacity);
            case "one-lock-spin" -> LockBasedQueue.withOneSpinLock();
            case "two-lock-spin" -> LockBasedQueue.withTwoSpinLocks();
            case "one-lock-bakery" -> LockBasedQueue.withOneBakeryLock(threads);
            case "two-lock-bakery" -> LockBasedQueue.withTwoBakeryLocks(threads);
            default -> throw new IllegalArgumentException("There is no queue " + kind);
        };
    }

    /** Any other queue holds nothing back. */
    static boolean flush(Queue<?> queue) {
        if (queue instanceof BatchQueue<?> halves) {
            return halves.flush();
        }
        return !(queue instanceof MCRingBuffer<?> ring) || ring.flush();
    }
}
