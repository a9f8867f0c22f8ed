package org.lemmata.structures.rbt.bottomup;

import static java.util.Objects.requireNonNull;

import java.util.AbstractSet;
import java.util.Comparator;
import java.util.Iterator;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;
import org.lemmata.structures.internal.Ascending;
import org.lemmata.structures.internal.Order;

/**
 * A sorted set for many threads that only grows: the red-black tree of Kubushyn, <i>Concurrent Localized Wait-Free
 * Operations on a Red-Black Tree</i> (2014), with the repairs that {@code docs/rbt-bottomup.md} lists.
 *
 * <p>{@link #add} and {@link #contains} are linearizable and lock-free. They are not wait-free: an {@code add} can be
 * beaten to its place again and again. {@code contains} writes nothing. An {@code add} takes a number from one shared
 * counter, and otherwise writes only near its key and as far up as the tree needs rebalancing.
 *
 * <p>The thesis has no delete, and shows that its locking rules would not do for one. So whatever would remove an
 * element throws an {@link UnsupportedOperationException}.
 *
 * <p>Iteration is in ascending order and weakly consistent. It returns every element that is present throughout, and
 * none twice. {@link #size} counts the elements. Null is refused with a {@link NullPointerException}. Two elements are
 * the same if they compare as equal.
 *
 * @param <E> the type of the elements
 */
public final class BottomUpRedBlackTree<E> extends AbstractSet<E> {
    private final Order order;
    private final Tree tree;

    /** An empty set in the natural order of its elements, which must be {@link Comparable}. */
    public BottomUpRedBlackTree() {
        this(Order.natural());
    }

    /** An empty set in this order. */
    public BottomUpRedBlackTree(Comparator<? super E> comparator) {
        order = new Order(comparator);
        tree = new Tree(order);
    }

    @Override
    public boolean contains(Object element) {
        return tree.contains(requireNonNull(element, "element"));
    }

    @Override
    public boolean add(E element) {
        // A first element meets no other, and one that cannot be compared would spoil the set.
        order.compare(requireNonNull(element, "element"), element);
        return tree.insert(element);
    }

    @Override
    public boolean remove(Object element) {
        throw new UnsupportedOperationException("This tree's algorithm has no delete");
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

    @SuppressWarnings("unchecked") // Only add gives keys to nodes.
    private @Nullable E above(@Nullable E element) {
        return (E) tree.above(element);
    }
}
