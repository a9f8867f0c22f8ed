package org.lemmata.structures.bst;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.atomic.AtomicReferenceFieldUpdater;
import org.jspecify.annotations.Nullable;
import org.lemmata.structures.internal.Order;

/** The order of the keys, and the paper's Locate, which only reads. */
final class Search {
    /** Which place a search is for: a key itself, or the gap on one side of it. */
    static final int BELOW = -1;

    static final int AT = 0;
    static final int ABOVE = 1;

    private final Order keys;

    /**
     * Where a search stopped.
     *
     * @param above the node from which it came to {@code cur}; that itself if it started or backed up there
     * @param thread the link of {@code cur} that covers the place; null if {@code cur} has the key
     */
    record Location(Node above, Node cur, @Nullable Link thread) {
        /** The least node beyond a gap. */
        Node next() {
            return requireNonNull(thread).to;
        }
    }

    Search(Order keys) {
        this.keys = keys;
    }

    int compare(Object key, Node node) {
        return keys.compare(key, node.key);
    }

    private int compare(Object key, long brief, int place, Node node) {
        int order = keys.compare(key, brief, node.key, node.brief);
        return order != 0 ? order : place;
    }

    AtomicReferenceFieldUpdater<Node, Link> towards(Node parent, Node node) {
        return compare(requireNonNull(node.key), parent) < 0 ? Node.LEFT : Node.RIGHT;
    }

    /** It may start from any node that has been in the tree during the operation, and has had the key below it. */
    Location locate(Node start, Object key, int place) {
        return visit(start, start, false, key, place); // Erratum blind-start.
    }

    private Location visit(Node above, Node cur, boolean turnedRight, Object key, int place) {
        long brief = keys.abbreviate(key);
        while (true) {
            int order = compare(key, brief, place, cur);
            if (order == 0) {
                return new Location(above, cur, null);
            }
            Link next;
            if (order > 0) {
                next = cur.right; // GoRight
                if (next.isThread() && compare(key, brief, place, next.to) < 0) {
                    return new Location(above, cur, next);
                }
            } else if (!turnedRight) {
                next = cur.left; // GoLeft
                if (next.isThread()) {
                    return new Location(above, cur, next);
                }
            } else {
                // cur may be an order-node on its way up, whose left link would lead back over the same nodes.
                boolean wasThread = above.right.isThread(); // NoteTurn
                next = cur.left; // GoLeftAfterTurn
                if (next.isThread()) {
                    return new Location(above, cur, next);
                }
                Link turn = above.right; // CheckTurn
                if (turn.to != cur && !turn.isThread()) { // Never by a thread: see the mutant blind-backtrack.
                    cur = turn.to;
                    continue;
                }
                if (turn.to != cur || turn.isThread() != wasThread) {
                    // Its backlink would be no place to restart from: see the mutant restart-at-backlink.
                    cur = above;
                    turnedRight = false;
                    continue;
                }
            }
            above = cur;
            cur = next.to;
            turnedRight = order > 0;
        }
    }
}
