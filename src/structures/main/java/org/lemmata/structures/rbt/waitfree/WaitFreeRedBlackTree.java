package org.lemmata.structures.rbt.waitfree;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lemmata.structures.internal.AscendingMap;
import org.lemmata.structures.internal.Order;
import org.lemmata.structures.internal.Side;

/**
 * A sorted map for many threads, in a strictly balanced tree: the wait-free red-black tree of Natarajan, Savoie and
 * Mittal, as Ferguson and Spigle describe it in <i>Concurrent Wait-Free Red Black Trees</i>. {@code docs/rbt.md} says
 * what had to be designed here.
 *
 * <p>{@link #get}, {@link #containsKey}, {@link #put} and {@link #remove(Object)} are linearizable and wait-free: each
 * ends within a number of its own steps that depends only on the size of the map and the number of slots, whatever
 * other threads do. A search helps nobody.
 *
 * <p>Iteration is in ascending order of keys, lock-free and weakly consistent. It returns every key that is present
 * throughout, none twice, and none that was absent throughout. All other methods are built on those, and <b>are not
 * atomic</b>, {@code putIfAbsent} and {@code compute} among them; {@link #size} counts the entries.
 *
 * <p>A thread borrows a slot for each operation. If more threads are in operations than there are slots, one may get an
 * {@link IllegalStateException}, and the map is unchanged.
 *
 * <p>Null keys and values are refused with a {@link NullPointerException}. Two keys are the same if they compare as
 * equal. Threads call the comparator for each other, so it must give the same answer in all, and must not use this
 * map. A removed key or value may stay reachable from a branch or from the record of a recent operation.
 *
 * @param <K> the type of the keys
 * @param <V> the type of the values
 */
public final class WaitFreeRedBlackTree<K, V> extends AscendingMap<K, V> {
    private static final int DEFAULT_THREADS = 256;

    private final Tree tree;

    /** An empty map in the natural order of its keys, which must be {@link Comparable}, for 256 threads at once. */
    public WaitFreeRedBlackTree() {
        this(Order.natural());
    }

    /** An empty map in this order, for 256 threads at once. */
    public WaitFreeRedBlackTree(Comparator<? super K> comparator) {
        this(comparator, DEFAULT_THREADS);
    }

    /** An empty map in this order, in which so many threads may be at once. Fewer slots mean that help comes sooner. */
    public WaitFreeRedBlackTree(Comparator<? super K> comparator, int threads) {
        tree = new Tree(new Order(comparator), threads);
    }

    @Override
    public @Nullable V get(Object key) {
        requireNonNull(key, "key");
        return inSlot(slot -> tree.get(slot, key));
    }

    @Override
    public @Nullable V put(K key, V value) {
        requireNonNull(value, "value");
        // A first key meets no other, and one that cannot be compared would spoil the map.
        tree.order.compare(requireNonNull(key, "key"), key);
        return inSlot(slot -> tree.put(slot, key, value));
    }

    @Override
    public @Nullable V remove(Object key) {
        requireNonNull(key, "key");
        return inSlot(slot -> tree.remove(slot, key));
    }

    @SuppressWarnings("unchecked") // Only put gives values to records.
    private @Nullable V inSlot(Function<Slot, @Nullable Object> operation) {
        Slot slot = Slot.take(tree.slots);
        try {
            return (V) operation.apply(slot);
        } finally {
            slot.giveBack();
        }
    }

    /** Iteration is no part of the report, and needs no slot. */
    @Override
    @SuppressWarnings("unchecked") // Only put gives keys and values to leaves.
    protected @Nullable Entry<K, V> higher(@Nullable K key) {
        Object floor = key;
        while (true) {
            Object ceiling = null;
            Data data = tree.root.data;
            while (!data.isLeaf()) {
                boolean goesLeft = tree.order.isBelow(floor, data.key);
                ceiling = goesLeft ? data.key : ceiling;
                data = data.child(goesLeft ? Side.LEFT : Side.RIGHT).data;
            }
            if (tree.order.isBelow(floor, data.key)) {
                return data.key == null
                        ? null
                        : Map.entry((K) data.key, (V) data.record().value());
            }
            // There was no other key in all that the leaf covers.
            floor = ceiling;
        }
    }
}
