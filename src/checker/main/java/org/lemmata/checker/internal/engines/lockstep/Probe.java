package org.lemmata.checker.internal.engines.lockstep;

import java.util.List;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.internal.engines.lockstep.Step.Kind;

/**
 * Runs a process that the specification blocks, to see that the Java gets nowhere either. It must come back to the same access,
 * or go into a wait. One that is asleep is woken for no reason, as Java allows. No other process runs meanwhile, so whatever
 * another could then have changed is a doubt.
 */
final class Probe {
    /** It must have come back within so many moves. */
    private static final int LONGEST = 16;

    private final Step origin;
    private final IntSupplier locksHeld;
    private final int heldAtFirst;
    private final Doubts doubts;
    private final boolean isSpurious;
    private int moves;
    private int rounds;

    /** @param rounds how often a spin must come back */
    Probe(Step origin, int rounds, IntSupplier locksHeld, Doubts doubts) {
        this.rounds = rounds;
        this.origin = origin;
        this.locksHeld = locksHeld;
        this.heldAtFirst = locksHeld.getAsInt();
        this.doubts = doubts;
        this.isSpurious = origin.isAsleep();
    }

    /** Whether to move it once more, after a move of these steps. */
    boolean goesOn(List<Step> made, @Nullable Step coming) {
        moves++;
        if (coming == null || moves > LONGEST || !coming.isFree()) {
            throw new Mismatch("the specification is blocked, but the Java went on");
        }
        made.stream()
                .filter(step -> step.kind() == Kind.SIGNAL)
                .forEach(step -> doubts.note(step.access(), "is made by a thread that the specification blocks"));
        boolean keepsLock = locksHeld.getAsInt() > heldAtFirst;
        if (keepsLock) {
            doubts.note(
                    coming.access(), "is made with a lock that was taken while the specification blocks the thread");
        }
        if (coming.kind() == Kind.WAKE && moves > 1) {
            doubts.note(
                    coming.access(),
                    "waits for a reason that it found in an earlier step, so a signal may come between");
        }
        boolean isBack = !keepsLock && coming.access().equals(origin.access());
        if (isBack) {
            moves = 0;
            rounds--;
        }
        return coming.kind() != Kind.WAKE && rounds > 0;
    }

    /** What to add to a mismatch that comes up as it runs. */
    String remark() {
        return isSpurious ? " (it woke without a signal, as Java allows)" : "";
    }
}
