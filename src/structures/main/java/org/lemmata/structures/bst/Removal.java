package org.lemmata.structures.bst;

import static org.lemmata.structures.bst.Link.Kind.FG;
import static org.lemmata.structures.bst.Link.Kind.MK;
import static org.lemmata.structures.bst.Link.Kind.TG;
import static org.lemmata.structures.bst.Link.Kind.TH_FG;
import static org.lemmata.structures.bst.Link.Kind.TH_MK_FINAL;
import static org.lemmata.structures.bst.Link.Kind.UT;
import static org.lemmata.structures.bst.Node.BACK;
import static org.lemmata.structures.bst.Node.LEFT;
import static org.lemmata.structures.bst.Node.RIGHT;

import java.util.concurrent.atomic.AtomicReferenceFieldUpdater;
import org.jspecify.annotations.Nullable;

/**
 * How a node, {@code del}, leaves the tree once its order-link is flagged.
 *
 * <p>The order-link is the one thread that leads to a node, and {@code pre}, the order-node, has it. In category 1 that
 * is {@code del} itself, which has no left child, and its right child takes its place. In category 2 it is the left
 * child, which takes its place. In category 3 it is deeper, and is first shifted up to become the left child.
 *
 * <p>A removal first takes hold of every link that it will change or copy: it flags those that lead to {@code del},
 * marks those that leave it, and tags those of a deep order-node. Nobody else can change a held link, but anybody who
 * meets one can work out what remains to be done, and do it. Each {@code help} method returns only when no search from
 * the root can find {@code del}.
 *
 * <p>This follows {@code specs/bst/Removal.tla}, which has a table of the steps. A comment at the end of a line is the
 * label of its access there.
 */
final class Removal {
    private final Search search;

    Removal(Search search) {
        this.search = search;
    }

    /** Helps the removal, if any, that holds this link of a node. */
    void help(Node node, AtomicReferenceFieldUpdater<Node, Link> side, Link link) {
        if (link.kind == FG) {
            helpFlagged(node, link);
        } else if (link.kind == TH_FG) {
            helpThFlagged(node, link.to);
        } else if (link.isMarked() && side == LEFT) {
            helpMarkLeft(node);
        } else if (link.isMarked()) {
            helpMarkRight(node);
        } else if (link.isTagged() && side == LEFT) {
            Link order = node.right; // ReadBesideTag
            if (order.kind == TH_FG) {
                helpThFlagged(node, order.to);
            }
        } else if (link.isTagged()) {
            Link order = link.to.right; // ReadBelowTag
            if (order.kind == TH_FG) {
                helpTaggedPrePar(node, link.to, order.to);
            }
        }
    }

    void helpThFlagged(Node orderNode, Node del) {
        Node pre = orderNode;
        while (true) {
            Node preParent = pre == del ? del : pre.back.to; // ReadPreParent
            boolean flagged = Node.orderSide(pre, del).get(pre).is(TH_FG, del); // CheckOrderLink
            Link right = del.right; // ReadDelRight
            if (right.isMarked()) {
                helpMarkRight(del);
                return;
            }
            if (!flagged) {
                // pre has been bypassed. Erratum order-node-gone.
                pre = pre.back.to; // FollowPre
            } else if (preParent != del) {
                var side = search.towards(preParent, pre);
                Link link = side.get(preParent); // ReadPreParentLink
                if (side == RIGHT && (link.is(UT, pre) || link.is(TG, pre))) {
                    if (link.kind == TG || RIGHT.compareAndSet(preParent, link, link.tagged())) { // TagPreParentLink
                        helpTaggedPrePar(preParent, pre, del);
                        return;
                    }
                } else if (link.is(TH_FG, del) || link.is(TH_MK_FINAL, del)) {
                    // pre has been bypassed, and perhaps its parent too. Errata two-bypasses and wrong-order-node.
                    pre = preParent;
                } else {
                    help(preParent, side, link); // Erratum early-backlink.
                }
            } else if (!right.isClean()) {
                help(del, RIGHT, right);
                if (pre == del && right.kind == TH_FG) {
                    // The successor is gone, so if this link is still here, del was bypassed. Erratum unfinalized.
                    finalizeRight(del, right);
                }
            } else if (pre == del || pre.back.to == del) { // ConfirmCategory
                // A shift of del since the last read would fail this. Erratum stale-category.
                if (markRight(del, right)) {
                    helpMarkRight(del);
                    return;
                }
            }
        }
    }

    private void helpTaggedPrePar(Node preParent, Node pre, Node del) {
        while (true) {
            Link preLeft = pre.left; // ReadPreLeft
            Link link = preParent.right; // CheckTag
            Link order = pre.right; // RecheckOrderLink
            if (del.right.isMarked()) { // RecheckDelRight
                helpMarkRight(del);
                return;
            }
            if (!order.is(TH_FG, del)) {
                helpThFlagged(link.is(TH_FG, del) ? preParent : pre, del); // Erratum bypass-between-reads.
                return;
            }
            if (!link.is(TG, pre)) {
                helpThFlagged(pre, del); // Errata bypass-half-done and mark-without-prelink.
                return;
            }
            if (preLeft.kind == TH_FG) {
                // pre is being removed too. It goes first, and its parent takes the order-link. Erratum tagged-copy.
                RIGHT.compareAndSet(preParent, link, Link.of(del, TH_FG)); // BypassPre
                finalizeRight(pre, order);
                helpThFlagged(preParent, del);
                return;
            }
            if (!preLeft.isClean() && !preLeft.isTagged()) {
                helpFlagged(pre, preLeft);
            } else if (preLeft.isTagged() || LEFT.compareAndSet(pre, preLeft, preLeft.tagged())) { // TagPreLeft
                if (del.pre == null) { // ReadPreLink
                    del.pre = pre; // SetPreLink
                }
                helpTaggedPreLeft(del);
                return;
            }
        }
    }

    private void helpTaggedPreLeft(Node del) {
        while (true) {
            Link right = del.right; // ReadRightToMark
            if (right.isMarked() || (right.isClean() && markRight(del, right))) {
                helpMarkRight(del);
                return;
            }
            help(del, RIGHT, right);
        }
    }

    private static boolean markRight(Node del, Link right) {
        return RIGHT.compareAndSet(del, right, right.marked()); // MarkRight
    }

    void helpMarkRight(Node del) {
        Link right = del.right; // CheckFinal
        if (right.isFinal()) {
            return;
        }
        if (del.left.to != del) { // ReadCategory
            markLeft(del);
            return;
        }
        Node parent = flagParent(del);
        if (parent != null) {
            Link link = search.towards(parent, del).get(parent); // ReadFirstParentLink
            if (link.is(FG, del)) {
                cleanFirst(parent, link, right);
            }
        }
    }

    private void markLeft(Node del) {
        while (!del.right.isFinal()) { // RecheckFinal
            Link left = del.left; // ReadLeftToMark
            if (left.kind == MK || (left.kind == UT && LEFT.compareAndSet(del, left, left.marked()))) { // MarkLeft
                helpMarkLeft(del);
                return;
            }
            if (left.kind == FG) {
                helpFlagged(del, left);
            }
        }
    }

    private void helpMarkLeft(Node del) {
        while (true) {
            Link left = del.left; // ReadMarkedLeft
            Node pre = del.pre; // ReadOrderNode
            if (pre == null || pre == left.to) {
                finishSecond(left.to, del);
                return;
            }
            Link back = pre.back; // ReadShiftParent
            Link link = back.to.right; // ReadShiftParentLink
            Link preLeft = pre.left; // ReadShiftLeft
            // If the left link has not been redirected, all of those were read during this shift. Erratum stale-left.
            if (del.left == left) { // ConfirmShift
                if (preLeft.isTagged()) {
                    detach(back.to, link, pre, preLeft);
                    repoint(left.to, del, pre);
                    LEFT.compareAndSet(pre, preLeft, Link.of(left.to, UT)); // AdoptLeft
                }
                if (back.to != del) {
                    BACK.compareAndSet(pre, back, Link.of(del, UT)); // MoveBack
                }
                // Whoever wins this, the removal is not over. Erratum lost-redirect.
                LEFT.compareAndSet(del, left, Link.of(pre, MK)); // RedirectLeft
            }
        }
    }

    /** Gives the left subtree of {@code pre} to its parent. */
    private static void detach(Node preParent, Link link, Node pre, Link preLeft) {
        if (!link.is(TG, pre)) {
            return;
        }
        Node orphan = preLeft.to;
        if (orphan != pre) {
            // The orphan may become a child of pre again, which a late helper must not undo. Erratum backlink-aba.
            Link back = orphan.back; // ReadOrphanBack
            if (back.to == pre && preParent.right == link) { // ConfirmOrphan
                BACK.compareAndSet(orphan, back, Link.of(preParent, UT)); // MoveBack
            }
        }
        // Erratum unthreaded-detach.
        RIGHT.compareAndSet(preParent, link, preLeft.cleaned()); // DetachPre
    }

    private void finishSecond(Node pre, Node del) {
        Node parent = flagParent(del);
        if (parent != null) {
            Link link = search.towards(parent, del).get(parent); // ReadSecondParentLink
            if (link.is(FG, del)) {
                Link right = del.right; // ReadMarkedRight
                if (!right.isFinal()) {
                    cleanSecond(parent, link, pre, right);
                }
                return;
            }
        }
        // The parent link has been replaced, but the order-link may still lead to del.
        Link right = del.right; // ReadRightToFinish
        if (!right.isFinal()) {
            cleanOrderLink(pre, del, right);
            finalizeRight(del, right);
        }
    }

    private void helpFlagged(Node parent, Link link) {
        Link right = link.to.right; // ReadFlaggedRight
        if (!right.isFinal()) {
            Node left = link.to.left.to; // ReadFlaggedLeft
            if (left == link.to) {
                cleanFirst(parent, link, right);
            } else {
                cleanSecond(parent, link, left, right);
            }
        }
    }

    private void cleanFirst(Node parent, Link link, Link right) {
        repointRight(right, link.to, parent);
        search.towards(parent, link.to).compareAndSet(parent, link, right.cleaned()); // ReplaceParentLink
        finalizeRight(link.to, right);
    }

    /** The order-link goes last, so that no link is open to change while searches bypass it. Erratum two-paths. */
    private void cleanSecond(Node parent, Link link, Node pre, Link right) {
        repointRight(right, link.to, pre);
        repoint(pre, link.to, parent);
        search.towards(parent, link.to).compareAndSet(parent, link, Link.of(pre, UT)); // ReplaceParentLink
        cleanOrderLink(pre, link.to, right);
        finalizeRight(link.to, right);
    }

    private static void cleanOrderLink(Node pre, Node del, Link right) {
        Link order = pre.right; // ReadLastLink
        if (order.is(TH_FG, del)) {
            RIGHT.compareAndSet(pre, order, right.cleaned()); // ReplaceOrderLink
        }
    }

    private static void finalizeRight(Node del, Link right) {
        RIGHT.compareAndSet(del, right, right.finalized()); // Finalize
    }

    private static void repointRight(Link right, Node del, Node parent) {
        if (right.kind == MK) {
            repoint(right.to, del, parent);
        }
    }

    /** Moves a backlink off {@code del}, to which it never returns. */
    private static void repoint(Node child, Node del, Node parent) {
        Link back = child.back; // ReadBack
        if (back.to == del) {
            BACK.compareAndSet(child, back, Link.of(parent, UT)); // MoveBack
        }
    }

    /** Returns the parent whose link to {@code del} is flagged, or null if that link has been replaced. */
    private @Nullable Node flagParent(Node del) {
        while (true) {
            Link back = del.back; // ReadParent
            Node parent = back.to; // Erratum null-sentinel.
            var side = search.towards(parent, del);
            Link link = side.get(parent); // ReadParentLink
            if (del.right.isFinal()) { // CheckRemoved
                return null;
            }
            if (link.to != del) {
                // A backlink runs ahead only while a removal holds the link to follow it. Erratum parent-not-found.
                help(parent, side, link);
                if (side.get(parent) == link && del.back == back) { // ConfirmParentLink, ConfirmParent
                    return null;
                }
            } else if (link.kind == FG) {
                return parent;
            } else if (link.kind != UT) {
                help(parent, side, link); // Erratum parent-awaits-prelink.
            } else if (side == RIGHT || !helpedShift(parent)) {
                if (side.compareAndSet(parent, link, link.flagged())) { // FlagParentLink
                    return parent;
                }
            }
        }
    }

    /** While a node is shifted, the one that it replaces may have the same left child. Erratum two-parents. */
    private boolean helpedShift(Node pre) {
        Link order = pre.right; // ReadParentRight
        if (order.kind == TH_FG && order.to.pre == pre) { // ReadParentsPreLink
            helpTaggedPreLeft(order.to);
            return true;
        }
        return false;
    }
}
