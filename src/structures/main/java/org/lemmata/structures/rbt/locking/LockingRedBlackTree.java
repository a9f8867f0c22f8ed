package org.lemmata.structures.rbt.locking;

import static java.util.Objects.requireNonNull;

import java.util.AbstractSet;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;
import org.lemmata.structures.internal.Ascending;
import org.lemmata.structures.internal.Backoff;
import org.lemmata.structures.internal.Order;
import org.lemmata.structures.rbt.locking.Seek.Edge;

/**
 * A sorted set for many threads, in a strictly balanced tree: the lock-based red-black tree of Gokhale, <i>Advanced
 * Concurrency Techniques for Concurrent Data Structures</i> (2019), chapter 7, with the repairs that {@code
 * docs/rbt.md} lists.
 *
 * <p>{@link #add}, {@link #remove} and {@link #contains} are linearizable. {@code contains} is lock-free and writes
 * nothing. An update starts as low in the tree as it can, and locks only a window of a few nodes at a time. Updates
 * are free of deadlock, but one that stalls holds up others in its part of the tree.
 *
 * <p>Iteration is in ascending order and weakly consistent. It returns every element that is present throughout, none
 * twice, and none that was absent throughout. All other methods are built on those, and are not atomic; {@link #size}
 * counts the elements.
 *
 * <p>Null is refused with a {@link NullPointerException}. Two elements are the same if they compare as equal. A removed
 * element may stay reachable, as the key of a branch or in a thread's spare leaf. The comparator must not use this set.
 *
 * @param <E> the type of the elements
 */
public final class LockingRedBlackTree<E> extends AbstractSet<E> {
    private final Tree tree;

    /** An empty set in the natural order of its elements, which must be {@link Comparable}. */
    public LockingRedBlackTree() {
        this(Order.natural());
    }

    /** An empty set in this order. */
    public LockingRedBlackTree(Comparator<? super E> comparator) {
        tree = new Tree(new Order(comparator));
    }

    @Override
    public boolean contains(Object element) {
        return new Seek(tree, requireNonNull(element, "element")).light();
    }

    @Override
    public boolean add(E element) {
        // A first element meets no other, and one that cannot be compared would spoil the set.
        tree.order.compare(requireNonNull(element, "element"), element);
        return modify(element, true);
    }

    @Override
    public boolean remove(Object element) {
        return modify(requireNonNull(element, "element"), false);
    }

    private boolean modify(Object key, boolean inserts) {
        for (int pauses = 0; ; pauses = Backoff.pause(pauses)) {
            // A try keeps nothing from the last, so explore can tell that one which meets a mark is only waiting.
            Seek seek = new Seek(tree, key);
            if (seek.light() == inserts) {
                return false;
            }
            List<Edge> path = seek.fastPath(inserts);
            if (path == null) {
                path = seek.heavy(inserts);
                if (seek.found() == inserts) {
                    return false;
                }
            }
            Transaction transaction = new Transaction(tree, key, inserts);
            if (transaction.inject(path)) {
                for (Transaction next = transaction.execute(); next != null; next = next.execute()) {
                    transaction = next;
                }
                return transaction.found() != inserts;
            }
        }
    }

    @Override
    public int size() {
        return Ascending.count(iterator());
    }

    @Override
    public boolean isEmpty() {
        return above(null) == null;
    }

    @Override
    public Iterator<E> iterator() {
        return new Ascending<>(above(null), this::above, element -> element, this::remove);
    }

    @Override
    public Spliterator<E> spliterator() {
        return Ascending.spliterator(iterator());
    }

    @SuppressWarnings("unchecked") // Only add gives keys to leaves.
    private @Nullable E above(@Nullable E element) {
        return (E) Successor.of(tree, element);
    }
}
