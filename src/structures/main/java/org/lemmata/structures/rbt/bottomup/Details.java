package org.lemmata.structures.rbt.bottomup;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An operation's status. One compare-and-set changes it for all the nodes that the operation has claimed. */
sealed interface Details {
    enum Status implements Details {
        LOCKING,
        LOCKING_REBALANCE,
        FINALIZED,
        DISCARDED
    }

    /** The delta is the rank of the winner at the node that they met at, less that of the loser. */
    record Overridden(Operation by, int delta) implements Details {}

    /**
     * It has the new subtree, so that all helpers work on one. Erratum loser-fixes-another-root.
     *
     * @param keepers the new nodes whose edges must be turned to point up at them
     * @param next the rebalance that the new root needs, if it is red
     */
    record Locked(
            Node old,
            Node fresh,
            List<Node> keepers,
            @Nullable Operation next) implements Details {}

    default boolean isLocking() {
        return this == Status.LOCKING || this == Status.LOCKING_REBALANCE;
    }
}
