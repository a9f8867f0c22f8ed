package org.lemmata.structures.queue;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Lamport's bounded queue, for one producer and one consumer. {@link #offer} and {@link #poll} are wait-free, and
 * linearizable but that a refusal may be out of date.
 *
 * <p>Each side writes its index with release, after it is done with the slot, and reads the other's with acquire. So
 * the consumer sees all that was written before an item was offered, and the producer never writes a slot before it is cleared.
 *
 * @param <E> the type of the items
 */
public final class LamportQueue<E> extends Scanned<E> {
    /** One stays empty, to tell a full ring from an empty one. */
    private final AtomicReferenceArray<@Nullable E> slots;

    private final Cursor producer = new Cursor();
    private final Cursor consumer = new Cursor();
    private final AtomicInteger head = new Padded.Int();
    private final AtomicInteger tail = new Padded.Int();

    /** An empty queue with room for so many items. */
    public LamportQueue(int capacity) {
        slots = new AtomicReferenceArray<>(checked(capacity) + 1);
    }

    @Override
    public boolean offer(E item) {
        requireNonNull(item, "item");
        int next = after(producer.at, slots);
        if (next == head.getAcquire()) { // ReadHead
            return false;
        }
        slots.setPlain(producer.at, item); // PutItem
        tail.setRelease(next); // WriteTail
        producer.at = next;
        return true;
    }

    @Override
    public @Nullable E poll() {
        if (consumer.at == tail.getAcquire()) { // ReadTail
            return null;
        }
        E item = slots.getPlain(consumer.at); // TakeItem
        slots.setPlain(consumer.at, null); // ClearSlot
        consumer.at = after(consumer.at, slots);
        head.setRelease(consumer.at); // WriteHead
        return item;
    }

    @Override
    List<E> front(int most) {
        return inRing(
                slots, consumer.at, Math.min(most, Math.floorMod(tail.getAcquire() - consumer.at, slots.length())));
    }
}
