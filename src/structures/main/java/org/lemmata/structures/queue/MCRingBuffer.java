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
    private final AtomicInteger head = new AtomicInteger();
    private final AtomicInteger tail = new AtomicInteger();

    private int ownTail;
    private int seenHead;
    private int hidden;
    private int ownHead;
    private int seenTail;
    private int unfreed;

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
        int next = after(ownTail, slots);
        if (next == seenHead) {
            seenHead = head.getAcquire(); // ReadHead
            if (next == seenHead) {
                return false;
            }
        }
        slots.setPlain(ownTail, item); // PutItem
        ownTail = next;
        if (++hidden == batch) {
            flush();
        }
        return true;
    }

    /** Shows the consumer every item that has been offered. Returns true, as {@link BatchQueue#flush} does when none is left. */
    public boolean flush() {
        tail.setRelease(ownTail); // WriteTail
        hidden = 0;
        return true;
    }

    @Override
    public @Nullable E poll() {
        if (ownHead == seenTail) {
            seenTail = tail.getAcquire(); // ReadTail
            if (ownHead == seenTail) {
                return null;
            }
        }
        E item = slots.getPlain(ownHead); // TakeItem
        slots.setPlain(ownHead, null); // ClearSlot
        ownHead = after(ownHead, slots);
        if (++unfreed == batch) {
            head.setRelease(ownHead); // WriteHead
            unfreed = 0;
        }
        return item;
    }

    @Override
    List<E> front(int most) {
        return inRing(slots, ownHead, Math.min(most, Math.floorMod(tail.getAcquire() - ownHead, slots.length())));
    }
}
