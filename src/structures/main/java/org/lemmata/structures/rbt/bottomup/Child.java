package org.lemmata.structures.rbt.bottomup;

import org.jspecify.annotations.Nullable;
import org.lemmata.structures.internal.Side;

/** What hangs from a {@link Draft}: another, or an edge that it keeps from an old node. */
sealed interface Child permits Draft, Child.Kept {
    record Kept(Edge edge, Node was) implements Child {}

    static @Nullable Child kept(Node node, Side side) {
        Edge edge = node.below(side);
        return edge == null ? null : new Kept(edge, node);
    }
}
