package org.lemmata.structures.rbt.waitfree;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.lemmata.structures.internal.Abbreviation;
import org.lemmata.structures.internal.Order;
import org.lemmata.structures.internal.Side;

/** A data node: a branch, with two children, or a leaf, with a record. It never changes, and is compared by identity. */
final class Data {
    final boolean red;

    /** Null in the last leaf. */
    final @Nullable Object key;

    /** The {@link Abbreviation} of its key. */
    final long brief;

    private final @Nullable Pointer left;
    private final @Nullable Pointer right;
    private final @Nullable ValueRecord record;

    /** The operation that owns this node, or last did. */
    final @Nullable Operation op;

    /** Where that went from here; null while it is the owner. */
    final @Nullable Position next;

    private Data(
            boolean red,
            @Nullable Object key,
            long brief,
            @Nullable Pointer left,
            @Nullable Pointer right,
            @Nullable ValueRecord record,
            @Nullable Operation op,
            @Nullable Position next) {
        this.red = red;
        this.key = key;
        this.brief = brief;
        this.left = left;
        this.right = right;
        this.record = record;
        this.op = op;
        this.next = next;
    }

    static Data leaf(@Nullable Object key, ValueRecord record) {
        return new Data(false, key, Abbreviation.of(key), null, null, record, null, null);
    }

    static Data branch(boolean red, Object key, long brief, Pointer left, Pointer right) {
        return new Data(red, key, brief, left, right, null, null, null);
    }

    boolean isLeaf() {
        return left == null;
    }

    Object branchKey() {
        return requireNonNull(key);
    }

    Pointer child(Side side) {
        return requireNonNull(side == Side.LEFT ? left : right);
    }

    /** The child of a branch that covers a key. */
    Pointer towards(Order order, Object sought, long soughtBrief) {
        return order.choose(sought, soughtBrief, key, brief, child(Side.LEFT), child(Side.RIGHT));
    }

    ValueRecord record() {
        return requireNonNull(record);
    }

    boolean isOwned() {
        return op != null && next == null;
    }

    Data ownedBy(Operation owner) {
        return new Data(red, key, brief, left, right, record, owner, null);
    }

    Data leftBy(Operation owner, Position to) {
        return new Data(red, key, brief, left, right, record, owner, to);
    }

    /** Tells the last owner, if there was one, where it went from this node's pointer. The node must be free. */
    void announce(Pointer from) {
        if (op != null) {
            Operation.POSITION.compareAndSet(op, from, next); // Announce
        }
    }
}
