package org.lemmata.structures.gme;

import java.util.concurrent.atomic.AtomicIntegerFieldUpdater;
import java.util.concurrent.atomic.AtomicReferenceFieldUpdater;
import org.jspecify.annotations.Nullable;

/** A request and, once it is a lock's head, the session that the request established. */
abstract class Node {
    static final int LEADERLESS = 1;
    static final int CONFLICT = 2;
    static final int VACANT = 4;
    static final int RETIRED = 8;

    static final AtomicIntegerFieldUpdater<Node> STATE = AtomicIntegerFieldUpdater.newUpdater(Node.class, "state");
    static final AtomicIntegerFieldUpdater<Node> SIZE = AtomicIntegerFieldUpdater.newUpdater(Node.class, "size");
    static final AtomicReferenceFieldUpdater<Node, Node> PREV =
            AtomicReferenceFieldUpdater.newUpdater(Node.class, Node.class, "prev");
    static final AtomicReferenceFieldUpdater<Node, Node> NEXT =
            AtomicReferenceFieldUpdater.newUpdater(Node.class, Node.class, "next");

    /** This and the session are written only while no other thread can touch the node. */
    @Nullable
    GroupLock instance;

    /** Null in a lock's first node, which so conflicts with every request. */
    @Nullable
    Object session;

    /** The flags above. They are set, and never cleared while the node is in use. */
    volatile int state;

    /** How many threads are in the session or trying to join it. */
    volatile int size;

    /** The slot whose request is appended next, if it has one. */
    volatile int number;

    volatile @Nullable Node prev;
    volatile @Nullable Node next;

    /** The slot of the thread whose node this is, from 1; 0 in a lock's first node. */
    abstract int owner();

    static boolean isClosed(int state) {
        return (state & LEADERLESS) != 0 && (state & CONFLICT) != 0;
    }

    static boolean isAdjourned(int state) {
        return (state & VACANT) != 0;
    }

    static boolean isRetired(int state) {
        return (state & RETIRED) != 0;
    }
}
