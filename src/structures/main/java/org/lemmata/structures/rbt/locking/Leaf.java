package org.lemmata.structures.rbt.locking;

import org.jspecify.annotations.Nullable;

/** Holds one key at a time. A thread that takes a leaf out of the tree uses it again in its next update. */
final class Leaf extends Node {
    /** Null in the last leaf. */
    volatile @Nullable Object key;

    /** The time on the tree's clock when it was last reused. That is written before the new key. */
    volatile long stamp;

    Leaf(@Nullable Object key) {
        this.key = key;
    }
}
