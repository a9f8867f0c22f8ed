package org.lemmata.structures.gme;

import static org.lemmata.structures.gme.Node.isAdjourned;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * The lock of the dissertation's chapter 6, for distributed shared memory.
 *
 * <p>A thread does not spin on a session. It names the session in a cell of its own, and spins until that is cleared. A
 * thread that leaves an adjourned session clears all such cells. But one that is entering can adjourn a session too. It
 * then goes on to append a node, and releases the new leader, who releases the rest.
 *
 * <p>The labels are those of {@code specs/gme/RecyclingLock.tla}.
 */
final class LocalSpinGroupLock extends RecyclingGroupLock {
    /** The session that each slot is waiting out. Slots count from 1. */
    private final AtomicReferenceArray<@Nullable Node> ready;

    LocalSpinGroupLock(Family family, Pools[] pools, AtomicReferenceArray<@Nullable Node> ready) {
        super(family, pools);
        this.ready = ready;
    }

    @Override
    void awaitAdjourned(int me, Passage passage, Node current) {
        ready.set(me, current); // Anchor
        // Whoever was to release us may have passed already.
        if (isAdjourned(current.state)) { // TestAnchor
            ready.set(me, null); // ReleaseSelf
        }
        int pauses = 0;
        while (ready.get(me) != null) { // AwaitRelease
            pauses = passage.giveWay(pauses);
        }
    }

    @Override
    void advanceHead(Node current, Node successor) {
        super.advanceHead(current, successor);
        ready.compareAndSet(successor.owner(), current, null); // ReleaseLeader
    }

    @Override
    Node takePrev(Node mine) {
        Node consumed = super.takePrev(mine);
        releaseAll(consumed);
        return consumed;
    }

    /** It does not matter who adjourned the session: see the erratum gme/release-only-by-adjourner. */
    @Override
    void depart(Node current) {
        super.depart(current);
        if (isAdjourned(current.state)) { // TestAdjourned
            releaseAll(current);
        }
    }

    private void releaseAll(Node consumed) {
        for (int sleeper = 1; sleeper < ready.length(); sleeper++) {
            ready.compareAndSet(sleeper, consumed, null); // ReleaseAll
        }
    }
}
