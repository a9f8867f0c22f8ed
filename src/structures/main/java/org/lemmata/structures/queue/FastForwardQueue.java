package org.lemmata.structures.queue;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * FastForward, a bounded queue for one producer and one consumer that share nothing but the slots. {@link #offer} and
 * {@link #poll} are wait-free, and
 * linearizable but that a refusal may be out of date.
 *
 * <p>A slot is the producer's while it is empty. Each side hands it over with a release, and takes it with an acquire.
 *
 * @param <E> the type of the items
 */
public final class FastForwardQueue<E> extends Scanned<E> {
    private final AtomicReferenceArray<@Nullable E> slots;
    private final Cursor producer = new Cursor();
    private final Cursor consumer = new Cursor();

    /** An empty queue with room for so many items. */
    public FastForwardQueue(int capacity) {
        slots = new AtomicReferenceArray<>(checked(capacity));
    }

    @Override
    public boolean offer(E item) {
        requireNonNull(item, "item");
        if (slots.getAcquire(producer.at) != null) { // TestSlot
            return false;
        }
        slots.setRelease(producer.at, item); // PutItem
        producer.at = after(producer.at, slots);
        return true;
    }

    @Override
    public @Nullable E poll() {
        E item = slots.getAcquire(consumer.at); // TakeItem
        if (item != null) {
            slots.setRelease(consumer.at, null); // ClearSlot
            consumer.at = after(consumer.at, slots);
        }
        return item;
    }

    @Override
    List<E> front(int most) {
        return inRing(slots, consumer.at, Math.min(most, slots.length()));
    }
}
