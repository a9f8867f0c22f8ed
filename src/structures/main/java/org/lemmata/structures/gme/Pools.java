package org.lemmata.structures.gme;

import static org.lemmata.structures.gme.PooledNode.SAFE;
import static org.lemmata.structures.gme.PooledNode.UNKNOWN;
import static org.lemmata.structures.gme.PooledNode.UNSAFE;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * One slot's nodes and hazard pointers. Only the thread that has the slot calls it.
 *
 * <p>For an epoch of n requests, nodes come from the active pool and retired ones go back in their place. Meanwhile each
 * request does a constant share of the work of cleaning the passive pool. That has 3n nodes, of which at most 2n are
 * hazards, so it has enough safe ones for the next epoch.
 */
final class Pools {
    private static final int UNITS_PER_ENTRY = 8;

    private final int me;

    /** Two for each slot, in order, and shared by all. */
    private final AtomicReferenceArray<@Nullable PooledNode> hazards;

    private PooledNode[] active;
    private PooledNode[] passive;

    /** Where the active pool's safe nodes start. */
    private int marker;

    /** The next unit of cleaning: a node to mark, a hazard to scan, or a node to collect. */
    private int unit;

    /** How many nodes have been moved to the passive pool's start. */
    private int unsafe;

    private Pools(int me, int slots, AtomicReferenceArray<@Nullable PooledNode> hazards) {
        this.me = me;
        this.hazards = hazards;
        active = new PooledNode[3 * slots];
        passive = new PooledNode[3 * slots];
        for (int i = 0; i < active.length; i++) {
            // The dissertation gives them all one owner: see the erratum gme/pool-owner.
            active[i] = new PooledNode(me, SAFE);
            passive[i] = new PooledNode(me, SAFE);
        }
    }

    /** Those of each slot, at its number less one. */
    static Pools[] forSlots(int slots) {
        AtomicReferenceArray<@Nullable PooledNode> hazards = new AtomicReferenceArray<>(2 * slots);
        Pools[] all = new Pools[slots];
        for (int slot = 1; slot <= slots; slot++) {
            all[slot - 1] = new Pools(slot, slots, hazards);
        }
        return all;
    }

    void protectHead(Node head) {
        hazards.set(2 * me - 2, (PooledNode) head); // ProtectHead
    }

    void protectSuccessor(@Nullable Node successor) {
        hazards.set(2 * me - 1, (PooledNode) successor); // ProtectHelpee, ProtectSuccessor
    }

    Node take(GroupLock lock, Object session) {
        do {
            cleanUp();
        } while (unit % UNITS_PER_ENTRY != 0);
        PooledNode mine = active[marker];
        mine.condition = UNSAFE; // TakeNode
        mine.instance = lock;
        mine.session = session;
        mine.size = 1; // ResetSize
        mine.next = null; // ResetNext
        mine.prev = null; // ResetPrev
        mine.state = 0; // ResetState
        mine.number = 0; // ResetNumber
        return mine;
    }

    /** Puts a node in the place of the one last taken. A follower gives back that same one. */
    void claim(Node retiree) {
        PooledNode claimed = (PooledNode) retiree;
        claimed.owner = me; // Claim
        active[marker++] = claimed;
    }

    private void cleanUp() {
        int collectFrom = passive.length + hazards.length();
        if (unit < passive.length) {
            passive[unit].condition = UNKNOWN; // MarkUnknown
        } else if (unit < collectFrom) {
            scan(hazards.get(unit - passive.length)); // ReadHazard
        } else {
            collect(unit - collectFrom);
        }
        if (++unit == collectFrom + passive.length) {
            beginEpoch();
        }
    }

    private void scan(@Nullable PooledNode scanned) {
        // The dissertation has no test for null: see the erratum gme/null-hazard.
        if (scanned != null && scanned.condition == UNKNOWN) { // TestUnknown
            if (scanned.owner() == me) {
                if (scanned.condition == UNKNOWN) { // RetestUnknown
                    scanned.condition = UNSAFE; // MarkUnsafe
                }
            }
        }
    }

    private void collect(int i) {
        PooledNode node = passive[i];
        if (!PooledNode.CONDITION.compareAndSet(node, UNKNOWN, SAFE)) { // Collect
            passive[i] = passive[unsafe];
            passive[unsafe++] = node;
        }
    }

    private void beginEpoch() {
        PooledNode[] cleaned = passive;
        passive = active;
        active = cleaned;
        marker = unsafe;
        unsafe = 0;
        unit = 0;
    }
}
