package org.lemmata.structures.rbt.bottomup;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.lemmata.structures.rbt.bottomup.Details.Status;
import org.lemmata.structures.rbt.bottomup.Operation.Claim;

/**
 * The locking phase and the node lock protocol, as in {@code NodeLocks.tla}.
 *
 * <p>An operation holds a node while the node has its claim. To take a node from a rival, it first overrides the rival,
 * which can then never lock. So one compare-and-set from locking to locked shows that all of its nodes are still its
 * own. A node that has left the tree keeps the claim of its remover, and cannot be claimed again. Nothing here belongs
 * to a thread: whoever loses to an operation drives it as its own thread would.
 */
@SuppressWarnings("ReferenceEquality") // Claims and details are told apart as a compare-and-set does.
final class NodeLocks {
    private static final int LONGEST_CHAIN = 4;

    private enum Outcome {
        WON,
        LOST,
        STALE
    }

    private NodeLocks() {}

    /** Takes an operation as far as it goes, and returns whether it took effect. A rebalance always does. */
    static boolean drive(Operation first) {
        Operation op = first;
        Details details = op.details; // ReadStatus
        while (details != Status.FINALIZED) { // Erratum loop-condition.
            if (details.isLocking()) {
                details = lock(op, details);
                continue;
            }
            if (details instanceof Details.Locked locked) {
                if (!swap(op, locked) || locked.next() == null) {
                    return true;
                }
                op = locked.next();
            } else if (details instanceof Details.Overridden overridden) {
                op.change(details, Status.DISCARDED);
                drive(overridden.by());
            } else if (op.rebalances()) {
                revive(op);
                op = requireNonNull(op.action.operation).op(); // ReadRevived
            } else {
                return false;
            }
            details = op.details; // ReadStatus
        }
        return true;
    }

    /** Algorithms 4, 10 and 12. Returns the details that it last saw. */
    private static Details lock(Operation op, Details expected) {
        Subtree window = new Subtree(op);
        for (Node node = next(window); node != null; node = next(window)) {
            Details details = op.details; // CheckStatus
            if (details != expected) {
                return details;
            }
            if (!acquire(node, op.claim(window.add(node)), false)) {
                op.change(expected, Status.DISCARDED);
                return op.details; // ReadStatus
            }
        }
        Details locked = window.replacement();
        if (op.change(expected, locked)) {
            return locked;
        }
        return op.details; // ReadStatus
    }

    /** Null if the window is whole, which at the root it is with one node. Erratum root-not-helped. */
    private static @Nullable Node next(Subtree window) {
        Edge upward = window.upward();
        if (upward != null) {
            return upward.up; // ReadUp
        }
        Edge downward = window.downward();
        return downward == null ? null : downward.down; // ReadUncle
    }

    /** Algorithms 9 and 22. Returns whether this thread made the swap, and so must carry on any rebalance. */
    private static boolean swap(Operation op, Details.Locked locked) {
        boolean won = Edge.DOWN.compareAndSet(locked.old().above, locked.old(), locked.fresh()); // Swap
        for (Node keeper : locked.keepers()) {
            keeper.fixUp();
        }
        op.details = Status.FINALIZED; // Finalize
        return won;
    }

    /** Algorithm 7. One of those who try succeeds. */
    private static void revive(Operation op) {
        Claim twin = op.rebalance(op.action).claim(0);
        var unused = (boolean) Node.OPERATION.compareAndSet(op.action, op.claim(0), twin); // Revive
    }

    /**
     * Algorithm 13. If it fails, whatever was in the way has been helped.
     *
     * @param first whether this is an insert's first claim, which overrides nobody
     */
    static boolean acquire(Node node, Claim claim, boolean first) {
        node.fixUp();
        while (!Node.OPERATION.compareAndSet(node, (Claim) null, claim)) { // ClaimFree
            Claim holder = requireNonNull(node.operation); // ReadHolder
            if (holder.op() == claim.op()) {
                return true;
            }
            Details details = holder.op().details; // ReadRival
            if (details == Status.FINALIZED) {
                return false;
            }
            Outcome outcome = details == Status.DISCARDED
                    ? inherit(holder)
                    : first ? Outcome.LOST : compete(claim, holder, details);
            if (outcome == Outcome.LOST) {
                drive(holder.op()); // Erratum first-node-no-help.
                return false;
            }
            // At once, and not after locking. Erratum override-without-taking.
            if (outcome == Outcome.WON && Node.OPERATION.compareAndSet(node, holder, claim)) { // Take
                return true;
            }
        }
        return true;
    }

    /** Algorithm 19. A discarded operation's nodes are free, but for the red node of a rebalance. */
    private static Outcome inherit(Claim holder) {
        if (holder.op().rebalances()) {
            revive(holder.op());
        }
        return holder.mark() == Operation.Mark.REBALANCE ? Outcome.STALE : Outcome.WON;
    }

    /** Algorithms 14 to 18: follows the chain of overrides from a node's holder, and competes with the last in it. */
    private static Outcome compete(Claim claim, Claim holder, Details ofHolder) {
        Operation op = claim.op();
        Operation rival = holder.op();
        Details details = ofHolder;
        int delta = claim.mark().rank - holder.mark().rank;
        for (int links = 0; details instanceof Details.Overridden link && links < LONGEST_CHAIN; links++) {
            rival = link.by();
            delta -= link.delta();
            details = rival.details; // ReadOverrider
            if (rival == op) {
                return delta <= 0 ? Outcome.WON : clear(holder, ofHolder);
            }
        }
        if (!details.isLocking() && !(details instanceof Details.Locked)) {
            return clear(holder, ofHolder);
        }
        if (!details.isLocking() || !op.beats(rival, delta)) {
            return Outcome.LOST;
        }
        boolean overrode = rival.change(details, new Details.Overridden(op, delta));
        return overrode ? Outcome.WON : Outcome.STALE;
    }

    /** The chain leads to nobody to compete with. To lose here would let even the best operation lose for ever. */
    private static Outcome clear(Claim holder, Details overridden) {
        holder.op().change(overridden, Status.DISCARDED);
        return Outcome.STALE;
    }
}
