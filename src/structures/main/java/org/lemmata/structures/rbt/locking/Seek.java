package org.lemmata.structures.rbt.locking;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lemmata.structures.internal.Side;

/** The traversals for one key, which take no lock. Each starts again if its leaf has been reused meanwhile. */
final class Seek {
    private final Tree tree;
    private final Object key;

    /** The nodes at the end of the last light seek. */
    private Branch grandparent;

    private Branch parent;
    private Node leaf;

    /** The key of the leaf at which the last seek ended. */
    private @Nullable Object found;

    /** A c-path is a list of these. Their first nodes are the p-path. */
    record Edge(Branch from, Side side, Node to) {}

    Seek(Tree tree, Object key) {
        this.tree = tree;
        this.key = key;
        this.grandparent = tree.sentinel;
        this.parent = tree.sentinel;
        this.leaf = tree.sentinel;
    }

    boolean found() {
        return tree.order.compare(key, found) == 0;
    }

    /** Goes straight down, and returns whether the key was there. */
    boolean light() {
        long brief = tree.order.abbreviate(key);
        long since;
        do {
            since = tree.clock; // StartLightSeek
            // In locals, since a write to a field would cost the collector's barrier at every level.
            Branch above = tree.sentinel;
            Branch last = above;
            Node node = last.left; // Descend
            while (node instanceof Branch branch) {
                above = last;
                last = branch;
                // It reads both links, so that it can choose without a jump.
                Node left = branch.left; // Descend, Peek
                Node right = branch.right; // Descend, Peek
                node = tree.order.choose(key, brief, branch.key, branch.brief, left, right);
            }
            grandparent = above;
            parent = last;
            leaf = node;
        } while (!identify(leaf, since));
        return found();
    }

    /** Whether the key that it reads is the one that the leaf had in the tree. Erratum stale-leaf. */
    private boolean identify(Node end, long since) {
        found = ((Leaf) end).key; // ReadKey
        return ((Leaf) end).stamp <= since; // CheckStamp
    }

    /** The c-path for an update that needs no rebalancing at the end of the light seek, or null. */
    @Nullable
    List<Edge> fastPath(boolean inserts) {
        Side side = tree.towards(parent, key);
        if (inserts) {
            return parent.red ? null : List.of(new Edge(parent, side, leaf)); // A new branch is red.
        }
        Edge toParent = new Edge(grandparent, tree.towards(grandparent, key), parent);
        if (parent.red) {
            return List.of(toParent);
        }
        Node sibling = parent.child(side.other());
        return sibling.red() ? List.of(toParent, new Edge(parent, side.other(), sibling)) : null;
    }

    /** Returns the c-path of the deepest node at which an update may be anchored, or else that of the root. */
    List<Edge> heavy(boolean inserts) {
        while (true) {
            long since = tree.clock; // StartHeavySeek
            Node root = tree.sentinel.left; // ReadRoot
            Node end = root;
            Sighting last = null;
            for (Sighting seen = Sighting.of(root, null); seen != null; ) {
                if (!inserts) {
                    seen.lookForRed();
                }
                Side side = tree.towards(seen.branch, key);
                last = seen;
                end = seen.child(side);
                seen = seen.descend(side);
            }
            if (identify(end, since)) {
                return pathUpFrom(last, inserts, new Edge(tree.sentinel, Side.LEFT, root));
            }
        }
    }

    private static List<Edge> pathUpFrom(@Nullable Sighting last, boolean inserts, Edge toRoot) {
        for (Sighting seen = last; seen != null; seen = seen.above) {
            List<Edge> path = seen.path(inserts, toRoot);
            if (path != null) {
                return path;
            }
        }
        return List.of(toRoot);
    }
}
