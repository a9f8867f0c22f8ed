package org.lemmata.checker.internal.base.instrument;

import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Turns a synchronized method into one whose body is a synchronized block, so that its monitor is taken by instructions. */
record SynchronizedMethod(ClassNode type, MethodNode method) {

    void expand() {
        if ((method.access & Opcodes.ACC_SYNCHRONIZED) == 0) {
            return;
        }
        method.access &= ~Opcodes.ACC_SYNCHRONIZED;
        for (AbstractInsnNode instruction : method.instructions.toArray()) {
            if (instruction.getOpcode() >= Opcodes.IRETURN && instruction.getOpcode() <= Opcodes.RETURN) {
                method.instructions.insertBefore(instruction, onMonitor(Opcodes.MONITOREXIT));
            }
        }
        LabelNode start = new LabelNode();
        method.instructions.insert(start);
        method.instructions.insert(onMonitor(Opcodes.MONITORENTER));

        LabelNode handler = new LabelNode();
        Object[] locals = isStatic() ? new Object[0] : new Object[] {type.name};
        method.instructions.add(handler);
        method.instructions.add(
                new FrameNode(Opcodes.F_FULL, locals.length, locals, 1, new Object[] {"java/lang/Throwable"}));
        method.instructions.add(onMonitor(Opcodes.MONITOREXIT));
        method.instructions.add(new InsnNode(Opcodes.ATHROW));
        method.tryCatchBlocks.add(new TryCatchBlockNode(start, handler, handler, null));
    }

    private InsnList onMonitor(int opcode) {
        InsnList code = new InsnList();
        code.add(isStatic() ? new LdcInsnNode(Type.getObjectType(type.name)) : new VarInsnNode(Opcodes.ALOAD, 0));
        code.add(new InsnNode(opcode));
        return code;
    }

    private boolean isStatic() {
        return (method.access & Opcodes.ACC_STATIC) != 0;
    }
}
