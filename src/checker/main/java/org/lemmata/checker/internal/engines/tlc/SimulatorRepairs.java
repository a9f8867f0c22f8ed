package org.lemmata.checker.internal.engines.tlc;

import java.io.IOException;
import java.util.stream.IntStream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.MethodInsnNode;
import tlc2.output.EC;
import tlc2.output.MP;
import tlc2.tool.Action;
import tlc2.tool.ITool;
import tlc2.tool.StateVec;
import tlc2.tool.TLCState;
import tlc2.tool.TLCStateInfo;
import util.Assert;

/** Faults of TLC's simulator, mended as it is loaded. It then calls the public methods here in place of its tool's. */
public final class SimulatorRepairs {
    private SimulatorRepairs() {}

    static void install() throws IOException, IllegalAccessException {
        TlcRepairs.rewrite(StateVec.class, "Simulator", "simulate()", code -> {
            if (!takeOver(code, "getInitStates", "()Ltlc2/tool/StateVec;")) {
                throw new IllegalStateException("This TLC's simulator does not start in a way that Lemmata knows");
            }
        });
        TlcRepairs.rewrite(
                StateVec.class,
                "Simulator",
                "printBehavior",
                code -> takeOver(
                        code, "getState", "(Ltlc2/tool/TLCState;Ltlc2/tool/TLCState;)Ltlc2/tool/TLCStateInfo;"));
    }

    /** Returns whether the code has such a call. */
    private static boolean takeOver(InsnList code, String method, String descriptor) {
        boolean found = false;
        for (var instruction : code.toArray()) {
            if (instruction instanceof MethodInsnNode call
                    && call.name.equals(method)
                    && call.desc.equals(descriptor)) {
                String owner = Type.getInternalName(SimulatorRepairs.class);
                String withTool = "(Ltlc2/tool/ITool;" + descriptor.substring(1);
                code.set(call, new MethodInsnNode(Opcodes.INVOKESTATIC, owner, method, withTool));
                found = true;
            }
        }
        return found;
    }

    /** The simulator checks the steps of a property such as {@code P /\ [][A]_v}, but not its {@code P}. This does. */
    public static StateVec getInitStates(ITool tool) {
        if (!tool.livenessIsTrue()) {
            throw new IllegalStateException("a simulation cannot check liveness");
        }
        StateVec states = tool.getInitStates();
        Action[] predicates = tool.getImpliedInits();
        for (int i = 0; i < states.size(); i++) {
            TLCState state = states.elementAt(i);
            for (int j = 0; j < predicates.length && tool.isGoodState(state); j++) {
                if (!tool.isValid(predicates[j], state)) {
                    String[] details = {tool.getImpliedInitNames()[j], state.toString()};
                    int error = MP.printError(EC.TLC_PROPERTY_VIOLATED_INITIAL, details);
                    System.exit(EC.ExitStatus.errorConstantToExitStatus(error));
                }
            }
        }
        if (states.size() > 0
                && IntStream.range(0, states.size())
                        .mapToObj(states::elementAt)
                        .allMatch(state -> tool.isGoodState(state) && !tool.isInModel(state))) {
            Assert.fail("The CONSTRAINT excludes every initial state, so no step would be checked.");
        }
        return states;
    }

    /**
     * To name the action of a step in a counterexample, the simulator takes the step again. If a random choice falls
     * otherwise this time, it would end the trace there, short of the violation.
     */
    public static TLCStateInfo getState(ITool tool, TLCState state, TLCState previous) {
        TLCStateInfo retaken = tool.getState(state, previous);
        return retaken != null ? retaken : new TLCStateInfo(state, "<Action>");
    }
}
