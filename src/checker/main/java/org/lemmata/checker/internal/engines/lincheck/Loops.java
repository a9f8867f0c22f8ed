package org.lemmata.checker.internal.engines.lincheck;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * One thread's loops. Lincheck takes a loop that runs long, or only reads, for a wait, and makes the thread give way. That
 * loses nothing if the last round changed neither memory nor a local variable, since it might as well not have run.
 */
final class Loops {
    private final Map<Integer, Long> writesAtStartOfRound = new HashMap<>();
    private long writes;
    private boolean gaveWay;

    void wrote() {
        writes++;
    }

    void gaveWay() {
        gaveWay = true;
    }

    /** The end of a round and the start of the next, or with {@code starts} false, only the end. */
    void round(int loop, boolean starts) {
        Long before = starts ? writesAtStartOfRound.put(loop, writes) : writesAtStartOfRound.get(loop);
        if (!gaveWay) {
            return;
        }
        gaveWay = false;
        StackTraceElement place = StrategyEvents.place(loop);
        boolean idle = before != null && before == writes && Code.around(place).noneMatch(Loops::carriesLocals);
        if (!idle && !JdkLocks.contains(place)) {
            throw new BlindSpot(
                    "Lincheck takes a loop in %s.%s for a wait, and never lets it run on: see loopIterationsBeforeThreadSwitch and enableAwaitLoopsAnalysis"
                            .formatted(BlindSpot.shortName(place.getClassName()), place.getMethodName()));
        }
    }

    /** Whether a loop of the method assigns a variable that outlives the round. */
    private static boolean carriesLocals(Code code) {
        InsnList all = code.method().instructions;
        return code.instructions(JumpInsnNode.class)
                .filter(jump -> all.indexOf(jump.label) < all.indexOf(jump))
                .anyMatch(Loops::carriesLocals);
    }

    private static boolean carriesLocals(JumpInsnNode back) {
        AbstractInsnNode head = back.label;
        while (head.getOpcode() < 0 && !(head instanceof FrameNode)) {
            head = head.getNext();
        }
        if (!(head instanceof FrameNode frame)) {
            return true;
        }
        List<Boolean> assigned = new ArrayList<>();
        for (Object local : frame.local) {
            assigned.add(!local.equals(Opcodes.TOP));
            if (local.equals(Opcodes.LONG) || local.equals(Opcodes.DOUBLE)) {
                assigned.add(true);
            }
        }
        for (AbstractInsnNode next = head; !next.equals(back); next = next.getNext()) {
            int slot = storedSlot(next);
            if (slot >= 0 && slot < assigned.size() && assigned.get(slot)) {
                return true;
            }
        }
        return false;
    }

    private static int storedSlot(AbstractInsnNode instruction) {
        if (instruction instanceof VarInsnNode access && access.getOpcode() >= Opcodes.ISTORE) {
            return access.var;
        }
        return instruction instanceof IincInsnNode increment ? increment.var : -1;
    }
}
