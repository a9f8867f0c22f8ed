package org.lemmata.structures.bst;

import static org.lemmata.structures.bst.Link.Kind.TH;
import static org.lemmata.structures.bst.Link.Kind.UT;

import java.util.concurrent.atomic.AtomicReferenceFieldUpdater;
import org.jspecify.annotations.Nullable;
import org.lemmata.structures.internal.Abbreviation;

/** A key in the tree, or one of the two sentinels above all keys. */
final class Node {
    static final AtomicReferenceFieldUpdater<Node, Link> LEFT =
            AtomicReferenceFieldUpdater.newUpdater(Node.class, Link.class, "left");
    static final AtomicReferenceFieldUpdater<Node, Link> RIGHT =
            AtomicReferenceFieldUpdater.newUpdater(Node.class, Link.class, "right");
    static final AtomicReferenceFieldUpdater<Node, Link> BACK =
            AtomicReferenceFieldUpdater.newUpdater(Node.class, Link.class, "back");

    /** Null in a sentinel. */
    final @Nullable Object key;

    /** The {@link Abbreviation} of its key. */
    final long brief;

    /** The left child, or else a thread to this node. */
    volatile Link left;

    /** The right child, or else a thread to the successor. */
    volatile Link right;

    /** The parent or, while a removal moves this node, the one that it is about to have. */
    volatile Link back;

    /** The order-node, once that is ready to replace this node. Only category 3 sets it. Erratum own-prelink. */
    volatile @Nullable Node pre;

    /** A leaf. */
    Node(@Nullable Object key, Node parent, Node successor) {
        this.key = key;
        this.brief = Abbreviation.of(key);
        this.left = Link.of(this, TH);
        this.right = Link.of(successor, TH);
        this.back = Link.of(parent, UT);
    }

    /** The root of an empty tree. Its child is the other sentinel, and its other links are never read. */
    @SuppressWarnings("NullAway.Init")
    Node() {
        this.key = null;
        this.brief = Abbreviation.of(null);
        this.left = Link.of(new Node(null, this, this), UT);
    }

    /** The field of the order-node {@code pre} that holds the order-link of {@code del}. */
    static AtomicReferenceFieldUpdater<Node, Link> orderSide(Node pre, Node del) {
        return pre == del ? LEFT : RIGHT;
    }
}
