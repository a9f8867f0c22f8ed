package org.lemmata.structures.rbt.locking;

import org.jspecify.annotations.Nullable;

/** The search that iteration is made of. It is no part of the dissertation. */
final class Successor {
    private Successor() {}

    /** The least key above this one, or the least of all if that is null. Null if there is none. */
    static @Nullable Object of(Tree tree, @Nullable Object key) {
        Object floor = key;
        while (true) {
            long since = tree.clock;
            Object ceiling = null;
            Node node = tree.sentinel.left;
            while (node instanceof Branch branch) {
                boolean goesLeft = tree.order.isBelow(floor, branch.key);
                ceiling = goesLeft ? branch.key : ceiling;
                node = goesLeft ? branch.left : branch.right;
            }
            Object found = ((Leaf) node).key;
            if (((Leaf) node).stamp <= since) {
                if (tree.order.isBelow(floor, found)) {
                    return found;
                }
                // There was no other key in all that the leaf covers.
                floor = ceiling;
            }
        }
    }
}
