package org.lemmata.structures.queue;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The unbounded lock-based queue of Michael and Scott, for any number of threads, with one lock for both ends or one for
 * each. {@link #offer} and {@link #poll} are linearizable and free of deadlock. A thread that stalls with a lock holds up
 * the others. The item that was taken last stays reachable until the next is.
 *
 * @param <E> the type of the items
 */
public final class LockBasedQueue<E> extends Scanned<E> {
    private final Mutex headLock;
    private final Mutex tailLock;
    private volatile ListNode<E> head;
    private volatile ListNode<E> tail;

    private LockBasedQueue(Mutex headLock, Mutex tailLock) {
        ListNode<E> dummy = new ListNode<>(null);
        this.headLock = headLock;
        this.tailLock = tailLock;
        this.head = dummy;
        this.tail = dummy;
    }

    /** An empty queue with one spin lock. */
    public static <E> LockBasedQueue<E> withOneSpinLock() {
        Mutex lock = new SpinLock();
        return new LockBasedQueue<>(lock, lock);
    }

    /** An empty queue with a spin lock at each end, so that an offer and a poll can run at once. */
    public static <E> LockBasedQueue<E> withTwoSpinLocks() {
        return new LockBasedQueue<>(new SpinLock(), new SpinLock());
    }

    /**
     * An empty queue with one bakery lock. Lending a thread its place at the lock takes a compare-and-set.
     *
     * @param threads how many may be at the lock at once. One more gets an {@link IllegalStateException}, and changes nothing
     */
    public static <E> LockBasedQueue<E> withOneBakeryLock(int threads) {
        Mutex lock = new BakeryLock(threads);
        return new LockBasedQueue<>(lock, lock);
    }

    /** An empty queue with a bakery lock at each end; otherwise as {@link #withOneBakeryLock}. */
    public static <E> LockBasedQueue<E> withTwoBakeryLocks(int threads) {
        return new LockBasedQueue<>(new BakeryLock(threads), new BakeryLock(threads));
    }

    @Override
    public boolean offer(E item) {
        ListNode<E> link = new ListNode<>(requireNonNull(item, "item"));
        int token = tailLock.acquire(); // Nothing under a lock can throw.
        ListNode<E> last = tail; // ReadTail
        last.next = link; // Link
        tail = link; // WriteTail
        tailLock.release(token);
        return true;
    }

    @Override
    public @Nullable E poll() {
        int token = headLock.acquire();
        ListNode<E> dummy = head; // ReadHead
        ListNode<E> first = dummy.next; // ReadFirst
        if (first != null) {
            head = first; // WriteHead
        }
        headLock.release(token);
        return first == null ? null : first.item;
    }

    @Override
    List<E> front(int most) {
        return ListNode.items(most, () -> head, () -> tail);
    }
}
