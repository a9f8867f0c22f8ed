package org.lemmata.structures.rbt.locking;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lemmata.structures.internal.Part;
import org.lemmata.structures.internal.Side;
import org.lemmata.structures.internal.Window;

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
            Node node = last.child(Side.LEFT);
            while (node instanceof Branch branch) {
                above = last;
                last = branch;
                node = branch.child(tree.order.side(key, brief, branch.key, branch.brief));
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
            return parent.red ? null : List.of(new Edge(parent, side, leaf)); // Erratum fast-insert-anywhere.
        }
        Edge toParent = new Edge(grandparent, tree.towards(grandparent, key), parent);
        if (parent.red) {
            return List.of(toParent);
        }
        Node sibling = parent.child(side.other());
        return sibling.red ? List.of(toParent, new Edge(parent, side.other(), sibling)) : null;
    }

    /** Returns the c-path of the deepest node at which an update may be anchored, or else that of the root. */
    List<Edge> heavy(boolean inserts) {
        Window<Node> rules = new Window<>(tree.order, key, inserts) {
            @Override
            protected void read(Part<Node> shut) {
                ((Branch) shut.source()).readInto(shut);
            }
        };
        while (true) {
            long since = tree.clock; // StartHeavySeek
            Part<Node> part = tree.sentinel.left.shut(); // ReadRoot
            Edge edge = new Edge(tree.sentinel, Side.LEFT, part.source());
            Edge toAnchor = edge;
            Part<Node> anchor = part;
            List<Side> belowAnchor = List.of();
            while (!part.isLeaf()) {
                List<Side> sides = rules.invariantPath(part);
                if (sides != null) {
                    toAnchor = edge;
                    anchor = part;
                    belowAnchor = sides;
                }
                Side side = rules.side(part);
                edge = edge(part, side);
                part = part.child(side);
            }
            if (identify(part.source(), since)) {
                return edgesAlong(toAnchor, anchor, belowAnchor);
            }
        }
    }

    private static List<Edge> edgesAlong(Edge first, Part<Node> anchor, List<Side> sides) {
        List<Edge> edges = new ArrayList<>();
        edges.add(first);
        Part<Node> part = anchor;
        for (Side side : sides) {
            edges.add(edge(part, side));
            part = part.child(side);
        }
        return edges;
    }

    private static Edge edge(Part<Node> branch, Side side) {
        return new Edge((Branch) branch.source(), side, branch.child(side).source());
    }
}
