package org.lemmata.structures.rbt.locking;

import java.util.concurrent.atomic.AtomicLongFieldUpdater;
import org.jspecify.annotations.Nullable;
import org.lemmata.structures.internal.Order;
import org.lemmata.structures.internal.Side;

/** What all operations on one set share: the top of the tree, the order of its keys, and the reuse of its leaves. */
final class Tree {
    private static final AtomicLongFieldUpdater<Tree> CLOCK = AtomicLongFieldUpdater.newUpdater(Tree.class, "clock");

    final Branch sentinel = new Branch();
    final Order order;

    /** How many leaves have been reused. A traversal reads it first, and distrusts any leaf with a later stamp. */
    volatile long clock;

    @SuppressWarnings("ThreadLocalUsage") // A spare leaf belongs to a tree, and is collected with it.
    private final ThreadLocal<@Nullable Leaf> spare = new ThreadLocal<>();

    Tree(Order order) {
        this.order = order;
    }

    Side towards(Branch branch, Object key) {
        return branch == sentinel ? Side.LEFT : order.side(key, order.abbreviate(key), branch.key, branch.brief);
    }

    /** This thread's spare leaf, if it has one, or else a new one. */
    Leaf leaf(@Nullable Object key) {
        Leaf leaf = spare.get();
        if (leaf == null) {
            return new Leaf(key);
        }
        spare.set(null);
        long now = CLOCK.incrementAndGet(this); // Tick
        leaf.stamp = now; // Stamp
        leaf.key = key; // Rekey
        return leaf;
    }

    /** The leaf must be out of the tree. */
    void retire(Leaf leaf) {
        spare.set(leaf);
    }
}
