package org.lemmata.structures.rbt.locking;

import static org.lemmata.structures.internal.Side.LEFT;
import static org.lemmata.structures.internal.Side.RIGHT;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lemmata.structures.internal.Side;
import org.lemmata.structures.internal.Window;
import org.lemmata.structures.rbt.locking.Seek.Edge;

/**
 * A branch as a heavy seek saw it. This has the rule of {@link Window#invariantPath} in two halves: the reads, which
 * the seek makes on its way down, and the verdict, which it needs only near the bottom.
 */
final class Sighting {
    final Branch branch;

    /** Null at the root. */
    final @Nullable Sighting above;

    private final Node left;
    private final Node right;

    /** Those of its children that it has looked into. */
    private @Nullable Sighting onLeft;

    private @Nullable Sighting onRight;

    private Sighting(Branch branch, @Nullable Sighting above) {
        this.branch = branch;
        this.above = above;
        this.left = branch.left; // ReadLeft
        this.right = branch.right; // ReadRight
    }

    /** Null for a leaf. */
    static @Nullable Sighting of(Node node, @Nullable Sighting above) {
        return node instanceof Branch branch ? new Sighting(branch, above) : null;
    }

    /** For a delete: it looks among the grandchildren, if there is no red node nearer. */
    void lookForRed() {
        if (!branch.red && !hasRedChild()) {
            onLeft = of(left, this);
            if (onLeft == null || !onLeft.hasRedChild()) {
                onRight = of(right, this);
            }
        }
    }

    Node child(Side side) {
        return side == LEFT ? left : right;
    }

    /** It reads no branch twice. */
    @Nullable
    Sighting descend(Side side) {
        Sighting known = side == LEFT ? onLeft : onRight;
        return known != null ? known : of(child(side), this);
    }

    /** The c-path of an update that is anchored here, or null if none may be. */
    @Nullable
    List<Edge> path(boolean inserts, Edge toRoot) {
        Edge toAnchor = above == null ? toRoot : above.edge(above.left == branch ? LEFT : RIGHT);
        if (inserts) {
            Side black = left.red() ? RIGHT : LEFT;
            return branch.red || child(black).red() ? null : List.of(toAnchor, edge(black));
        }
        if (branch.red) {
            return List.of(toAnchor);
        }
        if (hasRedChild()) {
            return List.of(toAnchor, redEdge());
        }
        if (onLeft != null && onLeft.hasRedChild()) {
            return List.of(toAnchor, edge(LEFT), onLeft.redEdge());
        }
        return onRight != null && onRight.hasRedChild() ? List.of(toAnchor, edge(RIGHT), onRight.redEdge()) : null;
    }

    private boolean hasRedChild() {
        return left.red() || right.red();
    }

    private Edge redEdge() {
        return edge(left.red() ? LEFT : RIGHT);
    }

    private Edge edge(Side side) {
        return new Edge(branch, side, child(side));
    }
}
