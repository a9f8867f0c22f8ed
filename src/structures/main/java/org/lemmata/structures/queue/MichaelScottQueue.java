package org.lemmata.structures.queue;

import static java.util.Objects.requireNonNull;
import static org.lemmata.structures.queue.ListNode.NEXT;

import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.lemmata.structures.internal.Backoff;

/**
 * The unbounded queue of Michael and Scott, for any number of threads. {@link #offer} and {@link #poll} are linearizable and
 * lock-free. The item that was taken last stays reachable until the next is. A thread that loses a race spins briefly
 * before it tries again.
 *
 * <p>Where the original frees a node, this links it to itself. Otherwise one dead node, which a stalled thread refers to or
 * the collector has not yet looked at, would keep every later one alive. A scan, such as {@link #size}, starts again if
 * polls overtake it.
 *
 * @param <E> the type of the items
 */
public final class MichaelScottQueue<E> extends Scanned<E> {
    private final AtomicReference<ListNode<E>> head;
    private final AtomicReference<ListNode<E>> tail;

    /** An empty queue. */
    public MichaelScottQueue() {
        ListNode<E> dummy = new ListNode<>(null);
        head = new Padded.Reference<>(dummy);
        tail = new Padded.Reference<>(dummy);
    }

    @Override
    public boolean offer(E item) {
        ListNode<E> link = new ListNode<>(requireNonNull(item, "item"));
        while (true) {
            ListNode<E> last = requireNonNull(tail.get()); // ReadTail
            ListNode<E> next = last.next; // ReadLast
            if (last != tail.get()) { // CheckTail
                continue;
            }
            if (next != null) {
                tail.compareAndSet(last, next); // MoveTail
            } else if (NEXT.compareAndSet(last, null, link)) { // Link
                tail.compareAndSet(last, link); // MoveTail
                return true;
            } else {
                Backoff.afterLosing();
            }
        }
    }

    @Override
    public @Nullable E poll() {
        while (true) {
            ListNode<E> dummy = requireNonNull(head.get()); // ReadHead
            ListNode<E> last = tail.get(); // SeeTail
            ListNode<E> first = dummy.next; // ReadFirst
            if (dummy != head.get()) { // CheckHead
                continue;
            }
            if (first == null) {
                return null;
            }
            if (dummy == last) {
                tail.compareAndSet(last, first); // MoveTail
            } else if (head.compareAndSet(dummy, first)) { // MoveHead
                // Whoever reads this link fails their check of the head or the tail.
                NEXT.setRelease(dummy, dummy); // Free
                return first.item;
            } else {
                Backoff.afterLosing();
            }
        }
    }

    @Override
    List<E> front(int most) {
        return ListNode.items(most, head::get, tail::get);
    }
}
