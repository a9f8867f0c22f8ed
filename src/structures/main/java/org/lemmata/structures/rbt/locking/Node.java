package org.lemmata.structures.rbt.locking;

import org.lemmata.structures.internal.Part;

/** A node of the external tree. */
abstract sealed class Node permits Branch, Leaf {
    /** A leaf is black. It has no field for that, which would make it a third larger. */
    final boolean red() {
        return this instanceof Branch branch && branch.red;
    }

    final Part<Node> shut() {
        return Part.shut(this, red(), this instanceof Leaf);
    }
}
