package org.lemmata.structures.rbt.bottomup;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;
import org.lemmata.structures.internal.Side;

/** One attempt at an insert, or one rebalance: the thesis's status wrapper. Only its details change. */
final class Operation {
    private static final VarHandle DETAILS;

    static {
        try {
            DETAILS = MethodHandles.lookup().findVarHandle(Operation.class, "details", Details.class);
        } catch (ReflectiveOperationException e) {
            throw new ExceptionInInitializerError(e);
        }
    }

    final Object key;

    /** The lower wins. */
    final long priority;

    /** The first node that it claims: an insert's parent, or the red node of a rebalance. */
    final Node action;

    /** Where an insert's key goes below that. Null for a rebalance. So no helper needs the comparator. */
    final @Nullable Side side;

    volatile Details details;

    private final Claim[] claims = {
        new Claim(this, Mark.REBALANCE),
        new Claim(this, Mark.PARENT),
        new Claim(this, Mark.GRANDPARENT),
        new Claim(this, Mark.UNCLE)
    };

    /** What a node is wanted for, in the order of a window. */
    enum Mark {
        REBALANCE(0),
        PARENT(2),
        GRANDPARENT(4),
        UNCLE(2);

        /** How far above the operation's red node that is. */
        final int rank;

        Mark(int rank) {
            this.rank = rank;
        }
    }

    /** The thesis's OperationInfo. An operation has one for each mark. */
    record Claim(Operation op, Mark mark) {}

    Operation(Object key, long priority, Node action, @Nullable Side side) {
        this.key = key;
        this.priority = priority;
        this.action = action;
        this.side = side;
        this.details = side == null ? Details.Status.LOCKING_REBALANCE : Details.Status.LOCKING;
    }

    boolean change(Details from, Details to) {
        return DETAILS.compareAndSet(this, from, to); // Lock, Override, Discard
    }

    boolean rebalances() {
        return side == null;
    }

    /** Its claim on the node at this place in its window. */
    Claim claim(int place) {
        return claims[place];
    }

    /** A new rebalance of this node, on the same insert's behalf. */
    Operation rebalance(Node red) {
        return new Operation(key, priority, red, null);
    }

    /** Algorithms 15, 17 and 18. The rival's red node is above this one's if delta is positive. */
    boolean beats(Operation rival, int delta) {
        if (rebalances() != rival.rebalances()) {
            return rebalances();
        }
        return (rebalances() && delta != 0) ? delta < 0 : priority < rival.priority;
    }
}
