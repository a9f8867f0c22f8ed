package org.lemmata.structures.rbt.bottomup;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.lemmata.structures.internal.Order;
import org.lemmata.structures.internal.Side;

/** Search and insert: algorithms 1 and 2. */
final class Tree {
    private final Order order;
    private final Edge root = new Edge();

    /** It has 64 bits, where the thesis's can roll over. */
    private final AtomicLong clock = new AtomicLong();

    /** Where a search ended: at the key, or else where it belongs, on a side of a node. An empty tree has no node. */
    private record Place(@Nullable Node node, @Nullable Side side) {
        boolean hasKey() {
            return node != null && side == null;
        }
    }

    Tree(Order order) {
        this.order = order;
    }

    boolean contains(Object key) {
        return search(key).hasKey();
    }

    boolean insert(Object key) {
        long priority = clock.incrementAndGet(); // TakePriority
        for (Place place = search(key); !place.hasKey(); place = search(key)) {
            if (place.node() == null ? plant(key) : attempt(new Operation(key, priority, place.node(), place.side()))) {
                return true;
            }
        }
        return false;
    }

    private static boolean attempt(Operation op) {
        return NodeLocks.acquire(op.action, op.claim(1), true) && NodeLocks.drive(op);
    }

    private boolean plant(Object key) {
        Node first = new Node(new Draft(key, false, null, null), root, List.of(), node -> null);
        return Edge.DOWN.compareAndSet(root, (Node) null, first); // Plant
    }

    private Place search(Object key) {
        long brief = order.abbreviate(key);
        Node node = null;
        Side side = null;
        for (Edge edge = root; edge != null; edge = node.below(side)) {
            node = edge.down; // Descend
            int sign = node == null ? 0 : order.compare(key, brief, node.key, node.brief);
            if (node == null || sign == 0) {
                return new Place(node, null);
            }
            side = sign < 0 ? Side.LEFT : Side.RIGHT;
        }
        return new Place(node, side);
    }

    /** The least key above this one, or of all if it is null. */
    @Nullable
    Object above(@Nullable Object floor) {
        Object least = null;
        for (Node node = root.down; node != null; ) {
            boolean higher = order.isBelow(floor, node.key);
            least = higher ? node.key : least;
            Edge edge = higher ? node.left : node.right;
            node = edge == null ? null : edge.down;
        }
        return least;
    }
}
