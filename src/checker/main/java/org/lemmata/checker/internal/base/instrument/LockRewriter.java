package org.lemmata.checker.internal.base.instrument;

import java.lang.invoke.CallSite;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.util.HashSet;
import java.util.Set;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Replaces a method's uses of monitors and locks by calls that lead to a {@link Synchroniser}. */
final class LockRewriter {
    private static final Handle LINK = new Handle(
            Opcodes.H_INVOKESTATIC,
            Type.getInternalName(Hooks.class),
            "link",
            MethodType.methodType(
                            CallSite.class, Lookup.class, String.class, MethodType.class, MethodHandle.class, int.class)
                    .toMethodDescriptorString(),
            false);

    private final InstrumentingLoader loader;
    private final Role role;
    private final ClassNode type;
    private final MethodNode method;
    private final Set<AbstractInsnNode> replaced = new HashSet<>();

    LockRewriter(InstrumentingLoader loader, Role role, ClassNode type, MethodNode method) {
        this.loader = loader;
        this.role = role;
        this.type = type;
        this.method = method;
    }

    /** A trusted class keeps its real locks, and so does one from before Java 7, which can have no dynamic call. */
    void rewrite(int firstLine) {
        if (role == Role.TRUSTED || (type.version & 0xFFFF) < Opcodes.V1_7) {
            return;
        }
        new SynchronizedMethod(type, method).expand();
        int line = firstLine;
        for (AbstractInsnNode instruction : method.instructions.toArray()) {
            int opcode = instruction.getOpcode();
            if (instruction instanceof LineNumberNode number) {
                line = number.line;
            } else if (opcode == Opcodes.MONITORENTER || opcode == Opcodes.MONITOREXIT) {
                replace(instruction, monitor(opcode == Opcodes.MONITORENTER, line));
            } else if (instruction instanceof MethodInsnNode call
                    && LockCall.mayBe(call, loader.original(call.owner))) {
                replace(instruction, call(call, line));
            }
        }
    }

    boolean hasReplaced(AbstractInsnNode instruction) {
        return replaced.contains(instruction);
    }

    private void replace(AbstractInsnNode instruction, InsnList replacement) {
        method.instructions.insert(instruction, replacement);
        method.instructions.remove(instruction);
        replaced.add(instruction);
    }

    private InsnList monitor(boolean enters, int line) {
        Site site = new Site.Monitor(place(line, enters ? "start of synchronized" : "end of synchronized"), enters);
        return Instrumenter.hook("monitor", "Ljava/lang/Object;", Hooks.register(site));
    }

    private InsnList call(MethodInsnNode call, int line) {
        Site.Place place = place(line, call.name);
        LockCall lockCall = new LockCall(call, new Site.Call(place, new Callee(call, loader), false));
        int tag = Callee.hasReceiver(call)
                ? call.itf ? Opcodes.H_INVOKEINTERFACE : Opcodes.H_INVOKEVIRTUAL
                : Opcodes.H_INVOKESTATIC;
        String receiver =
                Callee.hasReceiver(call) ? Type.getObjectType(call.owner).getDescriptor() : "";
        InsnList code = new InsnList();
        code.add(new InvokeDynamicInsnNode(
                call.name,
                "(" + receiver + call.desc.substring(1),
                LINK,
                new Handle(tag, call.owner, call.name, call.desc, call.itf),
                Hooks.register(new Site.Locking(place, lockCall))));
        return code;
    }

    private Site.Place place(int line, String what) {
        return new Site.Place(loader.listener(), role, Access.in(type, line, what));
    }
}
