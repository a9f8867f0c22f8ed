package org.lemmata.structures.queue;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A node of a linked queue. The first is a dummy, whose item has been taken or never was. */
final class ListNode<E> {
    static final VarHandle NEXT;

    static {
        try {
            NEXT = MethodHandles.lookup().findVarHandle(ListNode.class, "next", ListNode.class);
        } catch (ReflectiveOperationException e) {
            throw new ExceptionInInitializerError(e);
        }
    }

    final @Nullable E item;

    /** This node itself, once it has been freed. */
    volatile @Nullable ListNode<E> next;

    ListNode(@Nullable E item) {
        this.item = item;
    }

    /** Up to so many items from the front. It starts again if polls overtake it, since all that it had are then gone. */
    static <E> List<E> items(int most, Supplier<ListNode<E>> head, Supplier<ListNode<E>> tail) {
        while (true) {
            List<E> items = head.get().following(most, tail.get());
            if (items != null) {
                return items;
            }
        }
    }

    /** A tail that was read after this node, and may lag by one, says where to stop. Null if it meets a freed node. */
    private @Nullable List<E> following(int most, ListNode<E> tail) {
        ListNode<E> last = Objects.requireNonNullElse(tail.next, tail);
        List<E> items = new ArrayList<>();
        for (ListNode<E> link = this; items.size() < most; ) {
            ListNode<E> after = link.next;
            if (after == link) {
                return null;
            }
            if (link == last) {
                break;
            }
            link = requireNonNull(after);
            items.add(requireNonNull(link.item));
        }
        return items;
    }
}
