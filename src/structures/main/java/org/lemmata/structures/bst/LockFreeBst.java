package org.lemmata.structures.bst;

import static java.util.Objects.requireNonNull;
import static org.lemmata.structures.bst.Link.Kind.TH;
import static org.lemmata.structures.bst.Link.Kind.TH_FG;
import static org.lemmata.structures.bst.Link.Kind.UT;
import static org.lemmata.structures.bst.Search.ABOVE;
import static org.lemmata.structures.bst.Search.AT;
import static org.lemmata.structures.bst.Search.BELOW;

import java.util.AbstractSet;
import java.util.Comparator;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Spliterator;
import java.util.Spliterators;
import org.jspecify.annotations.Nullable;
import org.lemmata.structures.bst.Search.Location;
import org.lemmata.structures.internal.Order;

/**
 * A sorted set for many threads, with no locks: the threaded internal binary search tree of Chatterjee, <i>Efficient
 * Implementation of Concurrent Data Structures on Multi-core and Many-core Architectures</i> (2015), chapter 2, with
 * the repairs that {@code docs/bst.md} lists.
 *
 * <p>{@link #add}, {@link #remove} and {@link #contains} are linearizable and lock-free: a thread that stalls holds up
 * no other. {@code contains} writes nothing, and an operation that is obstructed tries again from nearby.
 *
 * <p>Iteration is in ascending order and weakly consistent. It returns every element that is present throughout, none
 * twice, and none that was absent throughout. All other methods are built on those, and are not atomic; {@link #size}
 * counts the elements.
 *
 * <p><b>The tree is not balanced.</b> An operation takes time in proportion to its height, which is about log n for
 * elements added in random order, but n for elements added in sorted order. No method's stack grows with the height.
 *
 * <p>A removed node keeps its links, by which others find their way back. So a thread that stalls in mid-operation, or
 * an iterator that is kept, can keep a growing chain of removed nodes alive.
 *
 * <p>Null is refused with a {@link NullPointerException}. Two elements are the same if they compare as equal.
 *
 * @param <E> the type of the elements
 */
public final class LockFreeBst<E> extends AbstractSet<E> {
    private final Node root = new Node();
    private final Search search;
    private final Removal removal;

    /** An empty set in the natural order of its elements, which must be {@link Comparable}. */
    public LockFreeBst() {
        this(Order.natural());
    }

    /** An empty set in this order. */
    public LockFreeBst(Comparator<? super E> comparator) {
        search = new Search(new Order(comparator));
        removal = new Removal(search);
    }

    @Override
    public boolean contains(Object element) {
        return search.locate(root, requireNonNull(element, "element"), AT).thread() == null;
    }

    @Override
    public boolean remove(Object element) {
        Location found = search.locate(root, requireNonNull(element, "element"), BELOW);
        Node del = found.next(); // Erratum remove-rereads.
        if (search.compare(element, del) != 0) {
            return false;
        }
        Node pre = found.cur();
        while (true) {
            Link right = del.right; // CheckMarked
            if (right.isMarked()) {
                removal.helpMarkRight(del);
                return false;
            }
            var side = Node.orderSide(pre, del);
            Link order = side.get(pre); // ReadOrderLink
            if (order.is(TH, del) && side.compareAndSet(pre, order, order.flagged())) { // FlagOrderLink
                removal.helpThFlagged(pre, del);
                return true;
            }
            if (order.to != del || !order.isThread() || order.kind == TH) {
                // The order-link has moved. Erratum parent-for-order-node.
                found = search.locate(pre, element, BELOW);
                if (found.next() != del) {
                    return false;
                }
                pre = found.cur();
            } else if (order.kind == TH_FG) {
                removal.helpThFlagged(pre, del);
                return false;
            } else if (order.isMarked()) { // Erratum remove-misses-final.
                removal.helpMarkRight(pre);
                pre = vicinity(pre, pre);
            } else {
                // del is about to replace its successor. Erratum remove-awaits-prelink.
                if (right.kind == TH_FG) {
                    removal.helpThFlagged(del, right.to);
                }
                pre = found.above();
            }
        }
    }

    @Override
    public boolean add(E element) {
        requireNonNull(element, "element");
        Node start = root;
        while (true) {
            Location found = search.locate(start, element, AT);
            Node cur = found.cur();
            Link thread = found.thread(); // Erratum add-rereads.
            if (thread == null) {
                return false;
            }
            var side = thread.to == cur ? Node.LEFT : Node.RIGHT;
            if (thread.kind == TH) {
                Node leaf = new Node(element, cur, thread.to);
                if (cur.key == null) {
                    // A first element has met no other, and one that cannot be compared would spoil the set.
                    search.compare(element, leaf);
                }
                if (side.compareAndSet(cur, thread, Link.of(leaf, UT))) { // AttachLeaf
                    return true;
                }
                start = found.above(); // Erratum restart-at-root.
            } else if (thread.isMarked()) { // Erratum add-misses-final.
                removal.helpMarkRight(cur);
                start = vicinity(cur, cur);
            } else if (thread.kind == TH_FG) {
                removal.helpThFlagged(cur, thread.to);
                start = vicinity(thread.to, cur);
            } else {
                removal.help(cur, side, thread); // Erratum add-awaits-prelink.
                start = found.above();
            }
        }
    }

    /** The node that took the place of a removed one, or its last parent if that is {@code avoid}. */
    private static Node vicinity(Node del, Node avoid) {
        Node heir = del.left.to; // ReadHeir
        return heir != avoid ? heir : del.back.to; // ReadLastParent
    }

    @Override
    public int size() {
        int size = 0;
        for (Iterator<E> elements = iterator(); elements.hasNext() && size < Integer.MAX_VALUE; elements.next()) {
            size++;
        }
        return size;
    }

    @Override
    public boolean isEmpty() {
        return !iterator().hasNext();
    }

    @Override
    public Iterator<E> iterator() {
        return new Ascending();
    }

    /** It promises no size, since that can change as it goes. */
    @Override
    public Spliterator<E> spliterator() {
        return Spliterators.spliteratorUnknownSize(
                iterator(), Spliterator.ORDERED | Spliterator.DISTINCT | Spliterator.NONNULL | Spliterator.CONCURRENT);
    }

    /** Each step is a search for the gap above the last node, and starts at that node even if it has been removed. */
    private final class Ascending implements Iterator<E> {
        private Node next = root;
        private @Nullable Object last;

        Ascending() {
            for (Link left = root.left; !left.isThread(); left = next.left) {
                next = left.to;
            }
        }

        @Override
        public boolean hasNext() {
            return next.key != null;
        }

        @Override
        @SuppressWarnings("unchecked") // Only add makes nodes with keys.
        public E next() {
            Object key = next.key;
            if (key == null) {
                throw new NoSuchElementException();
            }
            next = search.locate(next, key, ABOVE).next();
            last = key;
            return (E) key;
        }

        @Override
        public void remove() {
            if (last == null) {
                throw new IllegalStateException("next has not been called since the last remove");
            }
            LockFreeBst.this.remove(last);
            last = null;
        }
    }
}
