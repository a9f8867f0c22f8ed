package org.lemmata.structures.rbt.waitfree;

import java.util.concurrent.atomic.AtomicReferenceFieldUpdater;

/** A pointer node. It covers the same keys for as long as it exists, and changes only while it is in the tree. */
final class Pointer implements Position {
    static final AtomicReferenceFieldUpdater<Pointer, Data> DATA =
            AtomicReferenceFieldUpdater.newUpdater(Pointer.class, Data.class, "data");

    volatile Data data;

    Pointer(Data data) {
        this.data = data;
    }
}
