package org.lemmata.benchmarks.subjects;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jctools.queues.SpscArrayQueue;
import org.lemmata.structures.queue.BatchQueue;
import org.lemmata.structures.queue.FastForwardQueue;
import org.lemmata.structures.queue.LamportQueue;
import org.lemmata.structures.queue.LockBasedQueue;
import org.lemmata.structures.queue.MCRingBuffer;
import org.lemmata.structures.queue.MichaelScottQueue;
import org.lemmata.structures.queue.TsigasZhangQueue;

/** Capacity and batch are those of Chatterjee's experiments. */
public enum Queues {
    LAMPORT("LamportQueue"),
    FAST_FORWARD("FastForwardQueue"),
    BATCH("BatchQueue"),
    RING("MCRingBuffer"),
    JCTOOLS("SpscArrayQueue"),
    MICHAEL_SCOTT("MichaelScottQueue"),
    TSIGAS_ZHANG("TsigasZhangQueue"),
    TWO_LOCKS("LockBasedQueue, two spin locks"),
    LINKED("ConcurrentLinkedQueue");

    public static final int CAPACITY = 4096;
    private static final int BATCH_SIZE = 128;

    private final String title;

    Queues(String title) {
        this.title = title;
    }

    public <E> Queue<E> make() {
        return switch (this) {
            case LAMPORT -> new LamportQueue<>(CAPACITY);
            case FAST_FORWARD -> new FastForwardQueue<>(CAPACITY);
            case BATCH -> new BatchQueue<>(CAPACITY);
            case RING -> new MCRingBuffer<>(CAPACITY, BATCH_SIZE);
            case JCTOOLS -> new SpscArrayQueue<>(CAPACITY);
            case MICHAEL_SCOTT -> new MichaelScottQueue<>();
            case TSIGAS_ZHANG -> new TsigasZhangQueue<>(CAPACITY);
            case TWO_LOCKS -> LockBasedQueue.withTwoSpinLocks();
            case LINKED -> new ConcurrentLinkedQueue<>();
        };
    }

    @Override
    public String toString() {
        return title;
    }
}
