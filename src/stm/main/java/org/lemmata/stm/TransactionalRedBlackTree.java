package org.lemmata.stm;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lemmata.structures.internal.AscendingMap;
import org.lemmata.structures.internal.Order;
import org.lemmata.structures.internal.Side;
import org.multiverse.api.GlobalStmInstance;
import org.multiverse.api.IsolationLevel;
import org.multiverse.api.PropagationLevel;
import org.multiverse.api.StmUtils;
import org.multiverse.api.Txn;
import org.multiverse.api.TxnExecutor;
import org.multiverse.api.callables.TxnCallable;
import org.multiverse.api.references.TxnRef;

/**
 * The transactional version of the tree in Ferguson and Spigle, <i>Concurrent Wait-Free Red Black Trees</i>, on the
 * Multiverse library. It has the same nodes and windows as {@code WaitFreeRedBlackTree}. Each operation is one memory
 * transaction, so nothing needs owning or helping.
 *
 * <p>{@link #get}, {@link #containsKey}, {@link #put} and {@link #remove(Object)} are linearizable. They are <b>not
 * wait-free</b>: a transaction that conflicts starts again, and one that stalls as it commits holds up others. An
 * operation commits at once, and does not join a transaction of the caller's, whose isolation may be too weak.
 *
 * <p>Iteration is in ascending order of keys and weakly consistent. All other methods are built on those, and are not
 * atomic. Null keys and values are refused with a {@link NullPointerException}.
 *
 * @param <K> the type of the keys
 * @param <V> the type of the values
 */
public final class TransactionalRedBlackTree<K, V> extends AscendingMap<K, V> {
    /** Under the default, snapshot isolation, an update could commit into a window that another has just copied. */
    private static final TxnExecutor TRANSACTIONS = GlobalStmInstance.getGlobalStmInstance()
            .newTxnFactoryBuilder()
            .setIsolationLevel(IsolationLevel.Serializable)
            .setPropagationLevel(PropagationLevel.RequiresNew)
            .setSpeculative(false)
            .setMaxRetries(Integer.MAX_VALUE)
            .newTxnExecutor();

    private final TxnRef<Data> root = StmUtils.newTxnRef(Data.leaf(null, null));
    private final Order order;

    /** An empty map in the natural order of its keys, which must be {@link Comparable}. */
    public TransactionalRedBlackTree() {
        this(Order.natural());
    }

    /** An empty map in this order. */
    public TransactionalRedBlackTree(Comparator<? super K> comparator) {
        order = new Order(comparator);
    }

    @Override
    public @Nullable V get(Object key) {
        requireNonNull(key, "key");
        return atomically(txn -> search(txn, key));
    }

    @Override
    public @Nullable V put(K key, V value) {
        // A first key meets no other, and one that cannot be compared would spoil the map.
        order.compare(requireNonNull(key, "key"), key);
        return modify(key, requireNonNull(value, "value"));
    }

    @Override
    public @Nullable V remove(Object key) {
        return modify(requireNonNull(key, "key"), null);
    }

    private @Nullable V modify(Object key, @Nullable Object value) {
        return atomically(txn -> {
            V before = search(txn, key);
            TxnRef<Data> anchor = before == null && value == null ? null : root;
            while (anchor != null) {
                anchor = new Step(txn, order, key, value).apply(anchor);
            }
            return before;
        });
    }

    @SuppressWarnings("unchecked") // Only put gives values to leaves.
    private @Nullable V search(Txn txn, Object key) {
        Data data = root.get(txn);
        while (!data.isLeaf()) {
            data = data.child(order.compare(key, data.branchKey()) <= 0 ? Side.LEFT : Side.RIGHT)
                    .get(txn);
        }
        return order.compare(key, data.key()) == 0 ? (V) data.value() : null;
    }

    @Override
    @SuppressWarnings("unchecked") // Only put gives keys and values to leaves.
    protected @Nullable Entry<K, V> higher(@Nullable K key) {
        return atomically(txn -> {
            Data leaf = leafAbove(txn, root.get(txn), key);
            return leaf.key() == null ? null : Map.entry((K) leaf.key(), (V) requireNonNull(leaf.value()));
        });
    }

    /** The first leaf above the floor, or else the subtree's last. */
    private Data leafAbove(Txn txn, Data data, @Nullable Object floor) {
        if (data.isLeaf()) {
            return data;
        }
        if (order.isBelow(floor, data.key())) {
            Data leaf = leafAbove(txn, data.child(Side.LEFT).get(txn), floor);
            if (order.isBelow(floor, leaf.key())) {
                return leaf;
            }
        }
        return leafAbove(txn, data.child(Side.RIGHT).get(txn), floor);
    }

    private static <T> @Nullable T atomically(Function<Txn, @Nullable T> body) {
        return TRANSACTIONS.execute((TxnCallable<T>) body::apply);
    }
}
