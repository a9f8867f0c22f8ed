package org.lemmata.structures.gme;

import java.util.concurrent.atomic.AtomicIntegerFieldUpdater;

/** A node that serves request after request, and passes from slot to slot. */
final class PooledNode extends Node {
    static final int SAFE = 0;
    static final int UNSAFE = 1;
    static final int UNKNOWN = 2;

    static final AtomicIntegerFieldUpdater<PooledNode> CONDITION =
            AtomicIntegerFieldUpdater.newUpdater(PooledNode.class, "condition");

    volatile int owner;

    /** Whether it may be reused. That is unknown while its pool is being cleaned. */
    volatile int condition;

    PooledNode(int owner, int condition) {
        this.owner = owner;
        this.condition = condition;
    }

    @Override
    int owner() {
        return owner; // TestOwner, TestLeader, ReadLeader
    }
}
