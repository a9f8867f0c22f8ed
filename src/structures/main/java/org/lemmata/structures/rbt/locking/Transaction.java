package org.lemmata.structures.rbt.locking;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lemmata.structures.internal.Part;
import org.lemmata.structures.internal.Side;
import org.lemmata.structures.internal.Window;
import org.lemmata.structures.rbt.locking.Seek.Edge;

/**
 * One window transaction: lock, mark and copy; transform; replace; release. Each node that it locks, after the first,
 * is a child of one that it holds, so there is no deadlock.
 */
final class Transaction extends Window<Node> {
    private static final int USUAL_SIZE = 4;

    private final Tree tree;
    private final Object key;
    private final boolean inserts;

    /** From the top down, beginning with the guardian. */
    private final List<Branch> held = new ArrayList<>(USUAL_SIZE);

    private final List<Branch> marked = new ArrayList<>(USUAL_SIZE);

    Transaction(Tree tree, Object key, boolean inserts) {
        super(tree.order, key, inserts);
        this.tree = tree;
        this.key = key;
        this.inserts = inserts;
    }

    /** Locks the p-path, or nothing if the c-path has changed. Errata validate-before-lock and abort-unlocks-all. */
    boolean inject(List<Edge> path) {
        for (Edge edge : path) {
            if (!lock(edge.from()) || edge.from().child(edge.side()) != edge.to()) {
                unlock();
                return false;
            }
        }
        return true;
    }

    private boolean lock(Branch branch) {
        return branch.lock() && held.add(branch);
    }

    private void unlock() {
        for (Branch branch : held) {
            branch.scm = marked.contains(branch) ? Branch.MARKED : Branch.FREE; // Unlock
        }
    }

    @Override
    protected void read(Part<Node> shut) {
        if (shut.source() instanceof Branch branch) {
            if (!held.contains(branch)) {
                lock(branch); // It is not marked, since only the holder of its parent could have done that.
            }
            marked.add(branch); // Erratum fast-delete-unmarked.
            branch.scm = Branch.LOCKED_AND_MARKED; // Mark
            branch.readInto(shut);
        } else {
            shut.openLeaf(((Leaf) shut.source()).key); // CopyLeaf
        }
    }

    /** Returns the next transaction, which has its p-path locked, or null if this was the last. */
    @Nullable
    Transaction execute() {
        Branch guardian = held.get(0);
        Transaction following = null;
        Side side;
        Node copy;
        try {
            side = tree.towards(guardian, key); // Erratum wrong-side.
            Part<Node> window = transform(guardian.child(side).shut());
            Part<Node> next = next();
            if (next == null) {
                copy = build(window, List.of(), List.of());
            } else {
                following = new Transaction(tree, key, inserts);
                copy = build(window, nextPath(window, next), following.held);
            }
        } catch (Throwable e) {
            abandon();
            throw e;
        }
        if (side == Side.LEFT) {
            guardian.left = copy; // Replace
        } else {
            guardian.right = copy; // Replace
        }
        unlock();
        if (following == null) {
            tree.retire((Leaf) leaf().source());
        }
        return following;
    }

    /** The comparator has thrown, and the tree is as it was. Whoever gets a lock must find no mark below it. */
    private void abandon() {
        for (int i = held.size() - 1; i >= 0; i--) {
            held.get(i).scm = Branch.FREE;
        }
    }

    /** The p-path of the next anchor, all of which is in the window. */
    private List<Part<Node>> nextPath(Part<Node> window, Part<Node> anchor) {
        Part<Node> guardian = window;
        while (guardian.child(Side.LEFT) != anchor && guardian.child(Side.RIGHT) != anchor) {
            guardian = guardian.child(side(guardian));
        }
        List<Part<Node>> path = new ArrayList<>();
        path.add(guardian);
        Part<Node> part = anchor;
        for (Side side : requireNonNull(invariantPath(anchor))) {
            path.add(part);
            part = part.child(side);
        }
        return path;
    }

    /** Makes the nodes of the new window. Those of {@code toLock} are made locked, and listed from the top down. */
    private Node build(Part<Node> part, List<Part<Node>> toLock, List<Branch> locked) {
        if (!part.isOpen()) {
            return part.source();
        }
        if (part.isLeaf()) {
            return tree.leaf(part.leafKey());
        }
        Node left = build(part.child(Side.LEFT), toLock, locked);
        Node right = build(part.child(Side.RIGHT), toLock, locked);
        boolean locks = toLock.contains(part);
        Branch branch = new Branch(
                part.isRed(), part.branchKey(), part.brief(), left, right, locks ? Branch.LOCKED : Branch.FREE);
        if (locks) {
            locked.add(0, branch);
        }
        return branch;
    }
}
