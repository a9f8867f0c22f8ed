package org.lemmata.checker.internal.base.instrument;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicInterpreter;
import org.objectweb.asm.tree.analysis.BasicValue;
import org.objectweb.asm.tree.analysis.Frame;

/**
 * What a constructor does with the object that it is making.
 *
 * @param early the writes to it before the superclass's constructor has run, when no code can be handed it
 * @param own the later writes to it, and calls on it
 * @param births the calls of the superclass's constructor, if the object is handed on after that
 */
record Construction(Set<AbstractInsnNode> early, Set<AbstractInsnNode> own, Set<AbstractInsnNode> births) {
    private static final BasicValue THIS = new BasicValue(Type.getObjectType("this"));

    /** All three are empty for any other method. */
    static Construction of(String owner, MethodNode method) {
        Construction found = new Construction(new HashSet<>(), new HashSet<>(), new HashSet<>());
        if (!method.name.equals("<init>")) {
            return found;
        }
        Frame<BasicValue>[] frames = frames(owner, method);
        boolean handedOn = false;
        for (int i = 0; i < frames.length; i++) {
            AbstractInsnNode instruction = method.instructions.get(i);
            List<Boolean> isThis = frames[i] == null ? List.of() : operands(frames[i], handedOn(instruction));
            boolean onThis = !isThis.isEmpty() && isThis.get(0);
            if (onThis && instruction instanceof MethodInsnNode call && call.name.equals("<init>")) {
                found.births.add(instruction);
            } else if (onThis && instruction.getOpcode() == Opcodes.PUTFIELD) {
                (found.births.isEmpty() ? found.early : found.own).add(instruction);
            } else if (isThis.contains(true)) {
                handedOn = true;
                if (onThis && instruction instanceof MethodInsnNode call && Callee.hasReceiver(call)) {
                    found.own.add(instruction);
                }
            }
        }
        return handedOn ? found : new Construction(found.early, found.own, Set.of());
    }

    /** How many operands an instruction may store, or pass to other code. */
    private static int handedOn(AbstractInsnNode instruction) {
        if (instruction instanceof MethodInsnNode call) {
            return Type.getArgumentTypes(call.desc).length + (call.getOpcode() == Opcodes.INVOKESTATIC ? 0 : 1);
        } else if (instruction instanceof InvokeDynamicInsnNode call) {
            return Type.getArgumentTypes(call.desc).length;
        }
        return switch (instruction.getOpcode()) {
            case Opcodes.PUTFIELD -> 2;
            case Opcodes.PUTSTATIC, Opcodes.AASTORE -> 1;
            default -> 0;
        };
    }

    private static List<Boolean> operands(Frame<BasicValue> frame, int count) {
        return IntStream.range(frame.getStackSize() - count, frame.getStackSize())
                .mapToObj(index -> THIS.equals(frame.getStack(index)))
                .toList();
    }

    private static Frame<BasicValue>[] frames(String owner, MethodNode method) {
        try {
            return new Analyzer<>(new BasicInterpreter(Opcodes.ASM9) {
                        @Override
                        public BasicValue newParameterValue(boolean isInstanceMethod, int local, Type type) {
                            return local == 0 ? THIS : newValue(type);
                        }
                    })
                    .analyze(owner, method);
        } catch (AnalyzerException e) {
            throw new IllegalStateException("Cannot follow a constructor of " + owner, e);
        }
    }
}
