package org.lemmata.structures.queue;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * MCRingBuffer, for one producer and one consumer: a {@link LamportQueue} whose sides publish their indexes once in a batch.
 *
 * <p><b>It holds items back.</b> Up to one less than a batch of the newest items are hidden from {@link #poll} until
 * more come or the producer calls {@link #flush}. As many emptied slots may not yet be free for {@link #offer}. Items
 * keep their order, and all three methods are wait-free.
 *
 * @param <E> the type of the items
 */
public final class MCRingBuffer<E> extends Scanned<E> {
    private final AtomicReferenceArray<@Nullable E> slots;
    private final int batch;
    private final Cursor producer = new Cursor();
    private final Cursor consumer = new Cursor();
    private final AtomicInteger head = new Padded.Int();
    private final AtomicInteger tail = new Padded.Int();

    /** An empty queue. The capacity must be at least {@code 2 * batch - 1}, or each side could wait for the other's batch. */
    public MCRingBuffer(int capacity, int batch) {
        if (batch < 1 || batch > (checked(capacity) + 1) / 2) {
            throw new IllegalArgumentException(
                    "The batch must be from 1 to half of the capacity of " + capacity + ", not " + batch);
        }
        this.slots = new AtomicReferenceArray<>(capacity + 1);
        this.batch = batch;
    }

    @Override
    public boolean offer(E item) {
        requireNonNull(item, "item");
        int next = after(producer.at, slots);
        if (next == producer.seen) {
            producer.seen = head.getAcquire(); // ReadHead
            if (next == producer.seen) {
                return false;
            }
        }
        slots.setPlain(producer.at, item); // PutItem
        producer.at = next;
        if (++producer.untold == batch) {
            flush();
        }
        return true;
    }

    /** Shows the consumer every item that has been offered. Returns true, as {@link BatchQueue#flush} does when none is left. */
    public boolean flush() {
        tail.setRelease(producer.at); // WriteTail
        producer.untold = 0;
        return true;
    }

    @Override
    public @Nullable E poll() {
        if (consumer.at == consumer.seen) {
            consumer.seen = tail.getAcquire(); // ReadTail
            if (consumer.at == consumer.seen) {
                return null;
            }
        }
        E item = slots.getPlain(consumer.at); // TakeItem
        slots.setPlain(consumer.at, null); // ClearSlot
        consumer.at = after(consumer.at, slots);
        if (++consumer.untold == batch) {
            head.setRelease(consumer.at); // WriteHead
            consumer.untold = 0;
        }
        return item;
    }

    @Override
    List<E> front(int most) {
        return inRing(
                slots, consumer.at, Math.min(most, Math.floorMod(tail.getAcquire() - consumer.at, slots.length())));
    }
}
