package org.lemmata.structures.queue;

import java.util.AbstractQueue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** The rest of {@link Queue}, from a way to look at the items. */
abstract class Scanned<E> extends AbstractQueue<E> {
    /** Up to so many of the items that a poll could return, from the head. */
    abstract List<E> front(int most);

    @Override
    public @Nullable E peek() {
        List<E> first = front(1);
        return first.isEmpty() ? null : first.get(0);
    }

    @Override
    public boolean isEmpty() {
        return peek() == null;
    }

    @Override
    public int size() {
        return front(Integer.MAX_VALUE).size();
    }

    @Override
    public Iterator<E> iterator() {
        return Collections.unmodifiableList(front(Integer.MAX_VALUE)).iterator();
    }

    @Override
    public Spliterator<E> spliterator() {
        return Spliterators.spliteratorUnknownSize(
                iterator(), Spliterator.ORDERED | Spliterator.NONNULL | Spliterator.CONCURRENT);
    }

    /** Up to so many items of a ring, as far as its first empty slot. */
    static <E> List<E> inRing(AtomicReferenceArray<@Nullable E> slots, int first, int most) {
        List<E> items = new ArrayList<>();
        for (int i = first; items.size() < most; i = after(i, slots)) {
            E item = slots.getAcquire(i);
            if (item == null) {
                break;
            }
            items.add(item);
        }
        return items;
    }

    static int after(int index, AtomicReferenceArray<?> slots) {
        return index + 1 == slots.length() ? 0 : index + 1;
    }

    static int checked(int capacity) {
        if (capacity < 1 || capacity > 1 << 30) {
            throw new IllegalArgumentException("The capacity must be from 1 to 2^30, not " + capacity);
        }
        return capacity;
    }
}
