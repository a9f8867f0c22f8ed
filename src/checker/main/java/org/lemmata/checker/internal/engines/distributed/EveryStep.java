package org.lemmata.checker.internal.engines.distributed;

import java.io.IOException;
import org.lemmata.checker.internal.engines.tlc.TlcRepairs;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.VarInsnNode;
import tlc2.tool.TLCState;
import tlc2.tool.WorkerException;
import tlc2.tool.distributed.DistApp;
import tlc2.tool.distributed.TLCApp;

/** Mends TLC's worker, which checks an action property only on the steps that lead to a new state. */
public final class EveryStep {
    private EveryStep() {}

    static void install() throws IOException, IllegalAccessException {
        TlcRepairs.rewrite(DistApp.class, "TLCApp", "getNextStates", code -> {
            for (var instruction : code.toArray()) {
                if (instruction.getOpcode() == Opcodes.ARETURN) {
                    code.insertBefore(instruction, new InsnNode(Opcodes.DUP));
                    code.insertBefore(instruction, new VarInsnNode(Opcodes.ALOAD, 0));
                    code.insertBefore(instruction, new VarInsnNode(Opcodes.ALOAD, 1));
                    code.insertBefore(
                            instruction,
                            new MethodInsnNode(
                                    Opcodes.INVOKESTATIC,
                                    Type.getInternalName(EveryStep.class),
                                    "checkSteps",
                                    "([Ltlc2/tool/TLCState;Ljava/lang/Object;Ltlc2/tool/TLCState;)V"));
                }
            }
        });
    }

    /** Public for the mended class, which calls it with the successors of each state. */
    public static void checkSteps(TLCState[] successors, Object mended, TLCState state) throws WorkerException {
        TLCApp app = (TLCApp) mended;
        for (TLCState next : successors) {
            for (int i = 0; i < app.impliedActions.length; i++) {
                if (!app.tool.isValid(app.impliedActions[i], state, next)) {
                    throw new WorkerException(
                            "Error: Implied-action " + app.tool.getImpliedActNames()[i] + " is violated.",
                            state,
                            next,
                            false);
                }
            }
        }
    }
}
