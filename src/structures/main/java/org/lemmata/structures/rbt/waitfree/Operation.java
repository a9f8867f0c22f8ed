package org.lemmata.structures.rbt.waitfree;

import java.util.concurrent.atomic.AtomicReferenceFieldUpdater;
import org.jspecify.annotations.Nullable;

/** An insert or a delete that goes through the tree, which any thread may do. */
final class Operation {
    static final AtomicReferenceFieldUpdater<Operation, Position> POSITION =
            AtomicReferenceFieldUpdater.newUpdater(Operation.class, Position.class, "position");

    final Object key;

    /** What an insert gives the key, in place of any record that it has; null in a delete. */
    final @Nullable ValueRecord record;

    /** It follows the operation, and may be one window behind. While it is the root, the operation is waiting. */
    volatile Position position;

    Operation(Object key, @Nullable ValueRecord record, Pointer root) {
        this.key = key;
        this.record = record;
        this.position = root;
    }
}
