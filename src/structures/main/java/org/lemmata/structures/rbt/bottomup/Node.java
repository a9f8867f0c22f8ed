package org.lemmata.structures.rbt.bottomup;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lemmata.structures.internal.Abbreviation;
import org.lemmata.structures.internal.Side;
import org.lemmata.structures.rbt.bottomup.Operation.Claim;

/** Its key, colour and edges never change: an operation replaces it with a copy. An absent child has no edge. */
final class Node {
    static final VarHandle OPERATION;

    static {
        try {
            OPERATION = MethodHandles.lookup().findVarHandle(Node.class, "operation", Claim.class);
        } catch (ReflectiveOperationException e) {
            throw new ExceptionInInitializerError(e);
        }
    }

    final Object key;

    /** The {@link Abbreviation} of its key. */
    final long brief;

    final boolean red;
    final Edge above;
    final @Nullable Edge left;
    final @Nullable Edge right;

    volatile @Nullable Claim operation;

    /** The old nodes at which its edges may still point up. */
    private volatile @Nullable Node leftWas;

    private volatile @Nullable Node rightWas;

    /**
     * Makes a whole draft.
     *
     * @param keepers gets those of its nodes that keep an edge
     * @param claim gives the first claim on its root, if any
     */
    Node(Draft draft, Edge above, List<Node> keepers, Function<Node, @Nullable Claim> claim) {
        this.key = draft.key();
        this.brief = Abbreviation.of(key);
        this.red = draft.red();
        this.above = above;
        if (draft.left() instanceof Child.Kept || draft.right() instanceof Child.Kept) {
            keepers.add(this);
        }
        this.left = edgeTo(draft.left(), keepers);
        this.right = edgeTo(draft.right(), keepers);
        // A volatile write is a fence even here, so none is spent on a null.
        if (draft.left() instanceof Child.Kept kept) {
            this.leftWas = kept.was();
        }
        if (draft.right() instanceof Child.Kept kept) {
            this.rightWas = kept.was();
        }
        Claim first = claim.apply(this);
        if (first != null) {
            this.operation = first;
        }
    }

    private @Nullable Edge edgeTo(@Nullable Child child, List<Node> keepers) {
        if (child instanceof Draft draft) {
            return new Edge(this, draft, keepers);
        }
        return child instanceof Child.Kept kept ? kept.edge() : null;
    }

    @Nullable
    Edge below(Side side) {
        return side == Side.LEFT ? left : right;
    }

    Side sideOf(Node child) {
        return left == child.above ? Side.LEFT : Side.RIGHT;
    }

    /** Algorithm 23. */
    void fixUp() {
        Node was = left == null ? null : leftWas; // ReadWas
        if (was != null) {
            var unused = (boolean) Edge.UP.compareAndSet(left, was, this); // PointUp
            leftWas = null; // ClearWas
        }
        was = right == null ? null : rightWas; // ReadWas
        if (was != null) {
            var unused = (boolean) Edge.UP.compareAndSet(right, was, this); // PointUp
            rightWas = null; // ClearWas
        }
    }
}
