package org.lemmata.structures.rbt.locking;

import java.util.concurrent.atomic.AtomicIntegerFieldUpdater;
import org.lemmata.structures.internal.Abbreviation;
import org.lemmata.structures.internal.Backoff;
import org.lemmata.structures.internal.Part;
import org.lemmata.structures.internal.Side;

/** An internal node. Its links change only under its lock, and never once it is marked. */
final class Branch extends Node {
    static final int FREE = 0;
    static final int MARKED = 1;
    static final int LOCKED = 2;
    static final int LOCKED_AND_MARKED = 3;

    private static final AtomicIntegerFieldUpdater<Branch> SCM =
            AtomicIntegerFieldUpdater.newUpdater(Branch.class, "scm");

    /** A node that is to change colour is copied. Erratum recolour-in-place. */
    final boolean red;

    /** The keys up to this are on the left. */
    final Object key;

    /** The {@link Abbreviation} of its key. */
    final long brief;

    volatile Node left;
    volatile Node right;
    volatile int scm;

    Branch(boolean red, Object key, long brief, Node left, Node right, int scm) {
        this.red = red;
        this.key = key;
        this.brief = brief;
        this.left = left;
        this.right = right;
        this.scm = scm;
    }

    /** The sentinel of an empty tree. Searches always leave it to the left, and read neither its key nor its right. */
    @SuppressWarnings("NullAway.Init")
    Branch() {
        this.red = false;
        this.key = "sentinel";
        this.brief = Abbreviation.of(null);
        this.left = new Leaf(null);
    }

    Node child(Side side) {
        return side == Side.LEFT ? left : right; // ReadSibling, Validate, ReadAnchor
    }

    void readInto(Part<Node> part) {
        Node first = left; // ReadLeft
        Node second = right; // ReadRight
        part.openBranch(key, brief, first.shut(), second.shut());
    }

    /** Waits for the lock, and returns true with it, unless the node is marked. */
    boolean lock() {
        for (int pauses = 0; ; pauses = Backoff.pause(pauses)) {
            int seen = scm; // TestLock
            if ((seen & MARKED) != 0) {
                return false;
            }
            if (seen == FREE && SCM.compareAndSet(this, FREE, LOCKED)) { // Lock
                return true;
            }
        }
    }
}
