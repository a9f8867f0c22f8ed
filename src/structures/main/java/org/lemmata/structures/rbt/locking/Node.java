package org.lemmata.structures.rbt.locking;

import org.lemmata.structures.internal.Part;

/** A node of the external tree. */
abstract sealed class Node permits Branch, Leaf {
    /** A node that is to change colour is copied. Erratum recolour-in-place. */
    final boolean red;

    Node(boolean red) {
        this.red = red;
    }

    final Part<Node> shut() {
        return Part.shut(this, red, this instanceof Leaf);
    }
}
