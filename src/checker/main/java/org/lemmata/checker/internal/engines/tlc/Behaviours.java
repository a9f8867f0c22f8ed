package org.lemmata.checker.internal.engines.tlc;

import java.io.IOException;
import java.util.Optional;
import java.util.stream.IntStream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import tlc2.tool.StateVec;

/** Listens to TLC's simulator, whose own files take ten times as long to write as the behaviours do to find. */
public final class Behaviours {
    private static Optional<GraphDump> dump = Optional.empty();
    private static long finished;
    private static long states;

    private Behaviours() {}

    /** The simulator ends each behaviour by passing it to {@code checkTrace}. */
    static void install(Optional<GraphDump> to) throws IOException, IllegalAccessException {
        dump = to;
        TlcRepairs.rewrite(StateVec.class, "SimulationWorker", "simulateRandomTrace", code -> {
            for (var instruction : code.toArray()) {
                if (instruction instanceof MethodInsnNode call && call.name.equals("checkTrace")) {
                    code.insertBefore(call, new InsnNode(Opcodes.DUP));
                    code.insertBefore(
                            call,
                            new MethodInsnNode(
                                    Opcodes.INVOKESTATIC,
                                    Type.getInternalName(Behaviours.class),
                                    "add",
                                    "(Ltlc2/tool/StateVec;)V"));
                }
            }
        });
    }

    public static void add(StateVec behaviour) {
        finished++;
        states += behaviour.size();
        dump.ifPresent(to -> to.behaviour(IntStream.range(0, behaviour.size())
                .mapToObj(behaviour::elementAt)
                .toList()));
    }

    static String counts() {
        return finished + "\n" + states;
    }
}
