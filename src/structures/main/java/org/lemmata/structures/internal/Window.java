package org.lemmata.structures.internal;

import static java.util.Objects.requireNonNull;
import static org.lemmata.structures.internal.Side.LEFT;
import static org.lemmata.structures.internal.Side.RIGHT;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One transaction of Tarjan's top-down updating of an external red-black tree, as in {@code Windows.tla}. It works on
 * private {@link Part parts}, and opens each before it looks below it or changes it. A subclass says how a part is
 * opened, which is all the access that the rules make to shared memory.
 *
 * <p>An insert is anchored at a black branch with a black child, and a delete at a branch that is red or has a red
 * child or grandchild. That is enough to absorb whatever rebalancing comes up from below, so the anchor's parent sees
 * no change in black height. The walk goes down to (a) a leaf, or (b) the next such branch, or (c) far enough to make
 * one.
 *
 * @param <N> how the tree refers to its own nodes
 */
public abstract class Window<N> {
    private static final List<Side> SIDES = List.of(LEFT, RIGHT);

    private final Order order;
    private final Object key;
    private final long brief;
    private final boolean inserts;
    private @Nullable Part<N> next;
    private @Nullable Part<N> leaf;
    private boolean found;
    private boolean changed;

    /** Whether the subtree that was last dealt with has lost a black level. */
    private boolean isShort;

    protected Window(Order order, Object key, boolean inserts) {
        this.order = order;
        this.key = key;
        this.brief = order.abbreviate(key);
        this.inserts = inserts;
    }

    /** Calls {@link Part#openLeaf} or {@link Part#openBranch}. */
    protected abstract void read(Part<N> shut);

    /** Returns what is to replace the anchor. */
    public final Part<N> transform(Part<N> anchor) {
        if (anchor.isLeaf()) {
            if (inserts) {
                return attach(anchor);
            }
            reach(anchor);
            return anchor;
        }
        if (invariantPath(anchor) == null) {
            // This changes the black height, so it is right only at the root.
            changed = true;
            if (inserts && !anchor.red) {
                openChildren(anchor).overBlack(false);
            }
            anchor.red = !inserts;
        }
        return inserts ? insertBelow(anchor, 0) : deleteBelow(anchor, 0);
    }

    /** The anchor of the next window, or null if the operation is over. */
    public final @Nullable Part<N> next() {
        return next;
    }

    /** Where the access path ended, if the operation is over. */
    public final Part<N> leaf() {
        return requireNonNull(leaf);
    }

    /** Whether that leaf had the key. */
    public final boolean found() {
        return found;
    }

    /** If not, the transaction is trivial. */
    public final boolean changed() {
        return changed;
    }

    public final Side side(Part<N> branch) {
        return order.side(key, brief, branch.branchKey(), branch.brief());
    }

    /** The way down to the node that shows that this branch may be an anchor, or null if it may not. */
    public final @Nullable List<Side> invariantPath(Part<N> branch) {
        open(branch);
        if (inserts) {
            Side black = branch.child(LEFT).red ? RIGHT : LEFT;
            return branch.red || branch.child(black).red ? null : List.of(black);
        }
        if (branch.red) {
            return List.of();
        }
        if (branch.hasRedChild()) {
            return List.of(redSide(branch));
        }
        for (Side side : SIDES) {
            Part<N> child = branch.child(side);
            if (!child.isLeaf() && open(child).hasRedChild()) {
                return List.of(side, redSide(child));
            }
        }
        return null;
    }

    private Side redSide(Part<N> branch) {
        return branch.child(LEFT).red ? LEFT : RIGHT;
    }

    private Part<N> open(Part<N> part) {
        if (!part.isOpen()) {
            read(part);
        }
        return part;
    }

    private Part<N> openChildren(Part<N> branch) {
        open(branch.child(LEFT));
        open(branch.child(RIGHT));
        return branch;
    }

    /** Ends the walk at this leaf, and compares the key with it. */
    private int reach(Part<N> end) {
        leaf = end;
        int comparison = order.compare(key, open(end).leafKey());
        found = comparison == 0;
        return comparison;
    }

    private Part<N> attach(Part<N> end) {
        int comparison = reach(end);
        changed = true;
        if (found) {
            return Part.newLeaf(end.leafKey());
        }
        Part<N> added = Part.newLeaf(key);
        return comparison < 0 ? Part.newRedBranch(key, added, end) : Part.newRedBranch(end.branchKey(), end, added);
    }

    /** The walk has passed this branch, and so many black ones with two red children. */
    private Part<N> insertBelow(Part<N> branch, int full) {
        Side side = side(branch);
        Part<N> child = branch.child(side);
        if (child.isLeaf()) {
            child = attach(child); // (a)
        } else if (invariantPath(child) != null) {
            next = child; // (b); the window moves down to it.
        } else if (child.red || full < 3) {
            child = insertBelow(child, child.red ? full : full + 1);
        } else {
            next = openChildren(child).overBlack(true).child(side(child)); // (c)
            changed = true;
        }
        return mendRed(branch.with(side, child), side);
    }

    /** The child on this side has been dealt with, and may be red with a red child. */
    private Part<N> mendRed(Part<N> branch, Side side) {
        Part<N> child = branch.child(side);
        if (!child.red || !child.hasRedChild()) {
            return branch;
        }
        if (branch.child(side.other()).red) {
            return openChildren(branch).overBlack(true);
        }
        if (!child.child(side).red) {
            branch.with(side, child.rotate(side.other()));
        }
        branch.red = true;
        branch.child(side).red = false;
        return branch.rotate(side);
    }

    /** The walk has passed this branch, and so many black ones whose children and grandchildren are black. */
    private Part<N> deleteBelow(Part<N> branch, int bare) {
        Side side = side(branch);
        Part<N> child = branch.child(side);
        if (child.isLeaf()) {
            return reach(child) == 0 ? detach(branch, side) : branch; // (a)
        }
        if (invariantPath(child) != null) {
            next = child; // (b)
        } else if (bare < 2) {
            branch.with(side, deleteBelow(child, bare + 1));
        } else {
            next = child; // (c)
            child.red = true;
            isShort = true;
            changed = true;
        }
        return isShort ? mendShort(branch, side) : branch;
    }

    /** The sibling and its children are opened, since they come to cover the keys of the leaf that goes. */
    private Part<N> detach(Part<N> parent, Side side) {
        Part<N> sibling = open(parent.child(side.other()));
        if (!sibling.isLeaf()) {
            openChildren(sibling);
        }
        changed = true;
        isShort = !parent.red && !sibling.red;
        sibling.red = false;
        return sibling;
    }

    /** The child on this side is short. */
    private Part<N> mendShort(Part<N> branch, Side side) {
        Side far = side.other();
        Part<N> sibling = open(branch.child(far));
        isShort = false;
        if (sibling.red) {
            sibling.red = false;
            branch.red = true;
            return branch.rotate(far).with(side, mendShort(branch, side));
        }
        if (sibling.child(far).red) {
            open(sibling.child(far));
        } else if (sibling.child(side).red) {
            open(sibling.child(side));
            branch.with(far, sibling.rotate(side));
        } else {
            isShort = !branch.red;
            branch.red = false;
            sibling.red = true;
            return branch;
        }
        boolean red = branch.red;
        return branch.rotate(far).overBlack(red);
    }
}
