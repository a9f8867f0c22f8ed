package org.lemmata.structures.queue;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * BatchQueue, for one producer and one consumer, which each work in one half of an array.
 *
 * <p><b>It holds items back.</b> The consumer sees none of a half until the producer passes it on. That happens in an
 * {@link #offer} that finds or leaves the half full, or in a {@link #flush}, and only if the consumer has emptied the
 * other half. So {@link #poll} can return null while there are items, and a producer that pauses must flush until that
 * returns true. Items keep their order, and all three methods are wait-free.
 *
 * @param <E> the type of the items
 */
public final class BatchQueue<E> extends Scanned<E> {
    private final AtomicReferenceArray<@Nullable E> slots;
    private final int half;
    private final Cursor producer = new Cursor();
    private final Cursor consumer = new Cursor();

    /** How many items the consumer's half was passed with, or 0 once it is done. Written with release, read with acquire. */
    private final AtomicInteger ready = new Padded.Int();

    /** An empty queue whose two halves together have room for so many items: an even number, from 4. */
    public BatchQueue(int capacity) {
        if (checked(capacity) < 4 || capacity % 2 != 0) {
            throw new IllegalArgumentException("The capacity must be an even number from 4, not " + capacity);
        }
        slots = new AtomicReferenceArray<>(capacity);
        half = capacity / 2;
    }

    /** Returns false if the producer's half is full and the consumer has not emptied the other. */
    @Override
    public boolean offer(E item) {
        requireNonNull(item, "item");
        if (producer.untold == half && !pass()) {
            return false;
        }
        int put = ++producer.untold;
        slots.setPlain(producer.at + put - 1, item); // PutItem
        if (put == half) {
            pass();
        }
        return true;
    }

    /** Tries to pass on the items that are held back, and returns whether none is left. */
    public boolean flush() {
        return producer.untold == 0 || pass();
    }

    private boolean pass() {
        if (ready.getAcquire() != 0) { // TestReady
            return false;
        }
        ready.setRelease(producer.untold); // SetReady
        producer.at = half - producer.at;
        producer.untold = 0;
        return true;
    }

    @Override
    public @Nullable E poll() {
        if (consumer.seen == 0) {
            consumer.seen = ready.getAcquire(); // ReadReady
            if (consumer.seen == 0) {
                return null;
            }
        }
        int slot = consumer.at + consumer.untold;
        boolean last = ++consumer.untold == consumer.seen;
        E item = slots.getPlain(slot); // TakeItem
        slots.setPlain(slot, null); // ClearSlot
        if (last) {
            ready.setRelease(0); // ClearReady
            consumer.at = half - consumer.at;
            consumer.untold = 0;
            consumer.seen = 0;
        }
        return item;
    }

    @Override
    List<E> front(int most) {
        return inRing(slots, consumer.at + consumer.untold, Math.min(most, ready.getAcquire() - consumer.untold));
    }
}
