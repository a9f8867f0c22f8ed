package org.lemmata.structures.rbt.bottomup;

import org.jspecify.annotations.Nullable;
import org.lemmata.structures.internal.Side;

/** A subtree that is not yet made. */
record Draft(
        Object key,
        boolean red,
        @Nullable Child left,
        @Nullable Child right) implements Child {
    static Draft copy(Node node, boolean red) {
        return new Draft(node.key, red, Child.kept(node, Side.LEFT), Child.kept(node, Side.RIGHT));
    }

    @Nullable
    Child child(Side side) {
        return side == Side.LEFT ? left : right;
    }

    Draft with(Side side, @Nullable Child child) {
        return side == Side.LEFT ? new Draft(key, red, child, right) : new Draft(key, red, left, child);
    }

    Draft black() {
        return new Draft(key, false, left, right);
    }
}
