package org.lemmata.checker.internal.engines.jpf;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reports a program that has no interleavings to speak of: no two threads each make an access while the other lives. */
final class OverlapListener implements Listener {
    private final Instructions instructions;

    /** A thread that has made an access, and one that was alive then. */
    private final Set<List<Integer>> pairs = new HashSet<>();

    private boolean overlap;

    OverlapListener(Instructions instructions) {
        this.instructions = instructions;
    }

    @Override
    public void executeInstruction(Mirror thread, Mirror instruction) {
        if (overlap || instructions.of(instruction).kind() == Instructions.Kind.OTHER) {
            return;
        }
        int own = thread.number("getId");
        for (Mirror other : thread.get("getVM").all("getLiveThreads")) {
            int id = other.number("getId");
            if (id != own && other.is("isAlive")) {
                pairs.add(List.of(own, id));
                overlap |= pairs.contains(List.of(id, own));
            }
        }
    }

    @Override
    public void searchFinished() {
        if (!overlap) {
            Remark.GAP.print("no two threads run side by side, so it shows nothing of interleavings");
        }
    }
}
