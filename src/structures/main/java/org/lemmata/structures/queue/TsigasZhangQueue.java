package org.lemmata.structures.queue;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * The bounded array queue of Tsigas and Zhang, for any number of threads. {@link #offer} and {@link #poll} are
 * linearizable and lock-free. Each takes effect by one compare-and-set on a slot, and only every second one moves the head or the tail.
 *
 * <p>The original has two values for an empty slot, and can put an item out of turn if a thread stalls for two laps of the array. Here
 * a slot says which position it stands for, which costs a small object for each operation.
 *
 * @param <E> the type of the items
 */
public final class TsigasZhangQueue<E> extends Scanned<E> {
    private final AtomicReferenceArray<Cell<E>> slots;

    /** All positions before the head have been emptied, and all before the tail filled. Either may lag. */
    private final AtomicLong head = new AtomicLong();

    private final AtomicLong tail = new AtomicLong();

    /** The item at a position, or none if that is yet to be filled. */
    private record Cell<E>(long position, @Nullable E item) {}

    /** An empty queue with room for so many items. */
    public TsigasZhangQueue(int capacity) {
        slots = new AtomicReferenceArray<>(checked(capacity));
        for (int i = 0; i < capacity; i++) {
            slots.set(i, new Cell<>(i, null));
        }
    }

    @Override
    public boolean offer(E item) {
        requireNonNull(item, "item");
        long from = tail.get(); // ReadTail
        for (long at = from; ; at++) {
            Cell<E> cell = slots.get(slot(at)); // SeekRoom
            if (cell.position < at) {
                return false; // It still has the last lap's item.
            }
            if (cell.position == at && cell.item == null && replace(at, cell, new Cell<>(at, item))) {
                moveLazily(tail, from, at);
                return true;
            }
        }
    }

    @Override
    public @Nullable E poll() {
        long from = head.get(); // ReadHead
        for (long at = from; ; at++) {
            Cell<E> cell = slots.get(slot(at)); // SeekItem
            if (cell.position > at) {
                continue;
            }
            if (cell.item == null) {
                return null;
            }
            if (replace(at, cell, new Cell<>(at + slots.length(), null))) {
                moveLazily(head, from, at);
                return cell.item;
            }
        }
    }

    private boolean replace(long at, Cell<E> seen, Cell<E> fresh) {
        return slots.compareAndSet(slot(at), seen, fresh); // Fill, Empty
    }

    private static void moveLazily(AtomicLong end, long from, long at) {
        if (at % 2 == 1) {
            end.compareAndSet(from, at + 1); // MoveTail, MoveHead
        }
    }

    private int slot(long position) {
        return (int) (position % slots.length());
    }

    @Override
    List<E> front(int most) {
        List<E> items = new ArrayList<>();
        for (long at = head.get(); items.size() < Math.min(most, slots.length()); at++) {
            Cell<E> cell = slots.get(slot(at));
            if (cell.position > at) {
                continue;
            }
            if (cell.position < at || cell.item == null) {
                break;
            }
            items.add(cell.item);
        }
        return items;
    }
}
