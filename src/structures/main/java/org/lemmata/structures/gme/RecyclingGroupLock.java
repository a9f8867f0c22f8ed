package org.lemmata.structures.gme;

import org.jspecify.annotations.Nullable;

/**
 * The lock of the dissertation's section 4.3, which reuses a fixed stock of nodes.
 *
 * <p>A leader leaves its node in the list, and takes the one before in exchange. Others may still be using that one, so
 * a thread declares a node as a hazard, and checks that it is still in place, before it touches it. {@link Pools} reuses
 * no node that is a hazard.
 *
 * <p>The labels are those of {@code specs/gme/RecyclingLock.tla}.
 */
class RecyclingGroupLock extends StarvationFreeGroupLock {
    /** A family has 6 n² nodes, which for this many is some 300 MB. */
    private static final int MOST_SLOTS = 1024;

    private final Pools[] pools;

    RecyclingGroupLock(Family family, Pools[] pools) {
        super(family, new PooledNode(0, PooledNode.UNSAFE));
        this.pools = pools;
    }

    static Family family(int threads) {
        if (threads > MOST_SLOTS) {
            throw new IllegalArgumentException(
                    "A family that reuses nodes has at most " + MOST_SLOTS + " thread slots, not " + threads);
        }
        return new Family(threads);
    }

    @Override
    Node newNode(int me, Object session) {
        return pools[me - 1].take(this, session);
    }

    @Override
    Node readHead(int me) {
        while (true) {
            Node current = super.readHead(me);
            pools[me - 1].protectHead(current);
            if (head == current) { // ValidateHead
                return current;
            }
        }
    }

    @Override
    @Nullable
    Node readHelpee(int me, int number) {
        Node helpee = super.readHelpee(me, number);
        pools[me - 1].protectSuccessor(helpee);
        return family.announce.get(number) == helpee ? helpee : null; // ValidateHelpee
    }

    /** The caller's test that the head has not moved validates this hazard. */
    @Override
    Node readNext(int me, Node current) {
        Node successor = super.readNext(me, current);
        pools[me - 1].protectSuccessor(successor);
        return successor;
    }

    @Override
    void claim(int me, Node retiree) {
        pools[me - 1].claim(retiree);
    }
}
