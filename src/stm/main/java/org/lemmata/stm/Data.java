package org.lemmata.stm;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.lemmata.structures.internal.Side;
import org.multiverse.api.references.TxnRef;

/** A data node. The pointer nodes that hold these are transactional references. */
record Data(
        boolean red,
        @Nullable Object key,
        @Nullable Object value,
        @Nullable TxnRef<Data> left,
        @Nullable TxnRef<Data> right) {

    /** The last leaf has neither key nor value. */
    static Data leaf(@Nullable Object key, @Nullable Object value) {
        return new Data(false, key, value, null, null);
    }

    boolean isLeaf() {
        return left == null;
    }

    Object branchKey() {
        return requireNonNull(key);
    }

    TxnRef<Data> child(Side side) {
        return requireNonNull(side == Side.LEFT ? left : right);
    }
}
