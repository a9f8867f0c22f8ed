package org.lemmata.structures.rbt.bottomup;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lemmata.structures.internal.Side;

/** The nodes that an operation has claimed so far, from the bottom up, and the subtree that is to replace them: section 3.2.4. */
final class Subtree {
    private final Operation op;

    /** Its red node, which an insert has yet to make, and then the parent, the grandparent and the uncle. */
    private final @Nullable Node[] nodes = new Node[4];

    private int size;
    private @Nullable Operation next;

    Subtree(Operation op) {
        this.op = op;
        size = op.rebalances() ? 0 : 1;
        add(op.action);
    }

    /** Returns its place. */
    int add(Node node) {
        nodes[size] = node;
        return size++;
    }

    /** The edge that leads up to the next node that it needs, if any does. */
    @Nullable
    Edge upward() {
        return size == 1 || (size == 2 && at(1).red) ? at(size - 1).above : null;
    }

    /** The same for the uncle. */
    @Nullable
    Edge downward() {
        return size == 3 ? at(2).below(at(2).sideOf(at(1)).other()) : null;
    }

    Details.Locked replacement() {
        Node old = at(Math.min(size, 3) - 1);
        List<Node> keepers = new ArrayList<>();
        Node fresh = new Node(transformed(), old.above, keepers, root -> {
            next = root.red ? op.rebalance(root) : null;
            return next == null ? null : next.claim(0);
        });
        return new Details.Locked(old, fresh, keepers, next);
    }

    private Draft transformed() {
        if (size == 1) {
            return Draft.copy(at(0), false);
        }
        Node parent = at(1);
        Draft child = op.side != null ? new Draft(op.key, true, null, null) : Draft.copy(at(0), true);
        Side inner = op.side != null ? op.side : parent.sideOf(at(0));
        Draft black = Draft.copy(parent, false).with(inner, child);
        if (size == 2) {
            return black;
        }
        Side near = at(2).sideOf(parent);
        Side far = near.other();
        Draft red = Draft.copy(at(2), true).with(far, size == 4 ? Draft.copy(at(3), false) : null);
        if (size == 4 && at(3).red) { // Erratum missing-uncle.
            return red.with(near, black);
        }
        if (inner == near) {
            return black.with(far, red.with(near, Child.kept(parent, far)));
        }
        return child.black()
                .with(near, Draft.copy(parent, true).with(far, child.child(near)))
                .with(far, red.with(near, child.child(far)));
    }

    private Node at(int place) {
        return requireNonNull(nodes[place]);
    }
}
