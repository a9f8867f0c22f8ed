package org.lemmata.structures.queue;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** A node of a linked queue. The first is a dummy, whose item has been taken or never was. */
final class ListNode<E> {
    final @Nullable E item;
    final AtomicReference<@Nullable ListNode<E>> next = new AtomicReference<>();

    ListNode(@Nullable E item) {
        this.item = item;
    }

    /** Up to so many of the items that follow it. A tail that was read after it, and may lag by one, says where to stop. */
    List<E> following(int most, ListNode<E> tail) {
        ListNode<E> last = Objects.requireNonNullElse(tail.next.get(), tail);
        List<E> items = new ArrayList<>();
        for (ListNode<E> link = this; link != last && items.size() < most; ) {
            link = requireNonNull(link.next.get());
            items.add(requireNonNull(link.item));
        }
        return items;
    }
}
