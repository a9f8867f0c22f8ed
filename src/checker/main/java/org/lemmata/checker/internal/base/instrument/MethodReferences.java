package org.lemmata.checker.internal.base.instrument;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;

/** Turns {@code count::set} into {@code x -> count.set(x)}, so that the call is in a class that can be instrumented. */
final class MethodReferences {
    static final String FACTORY = "java/lang/invoke/LambdaMetafactory";

    /** Which of the factory's arguments is the method. */
    private static final int TARGET = 1;

    private MethodReferences() {}

    static void expand(ClassNode type) {
        for (MethodNode method : List.copyOf(type.methods)) {
            int line = 0;
            for (AbstractInsnNode instruction : method.instructions) {
                if (instruction instanceof LineNumberNode number) {
                    line = number.line;
                } else if (instruction instanceof InvokeDynamicInsnNode lambda
                        && lambda.bsm.getOwner().equals(FACTORY)
                        && lambda.bsmArgs[TARGET] instanceof Handle target
                        && !isOwn(type, target)) {
                    MethodNode body = body("lemmata$reference$" + type.methods.size(), lambda, target, line);
                    type.methods.add(body);
                    boolean inInterface = (type.access & Opcodes.ACC_INTERFACE) != 0;
                    lambda.bsmArgs[TARGET] =
                            new Handle(Opcodes.H_INVOKESTATIC, type.name, body.name, body.desc, inInterface);
                }
            }
        }
    }

    private static boolean isOwn(ClassNode type, Handle target) {
        return target.getOwner().equals(type.name)
                && type.methods.stream()
                        .anyMatch(method -> method.name.equals(target.getName())
                                && method.desc.equals(target.getDesc())
                                && method.instructions.size() > 0);
    }

    private static MethodNode body(String name, InvokeDynamicInsnNode lambda, Handle target, int line) {
        int opcode = switch (target.getTag()) {
            case Opcodes.H_INVOKESTATIC -> Opcodes.INVOKESTATIC;
            case Opcodes.H_INVOKEVIRTUAL -> Opcodes.INVOKEVIRTUAL;
            case Opcodes.H_INVOKEINTERFACE -> Opcodes.INVOKEINTERFACE;
            default -> Opcodes.INVOKESPECIAL;
        };
        boolean constructs = target.getTag() == Opcodes.H_NEWINVOKESPECIAL;
        Type owner = Type.getObjectType(target.getOwner());
        List<Type> parameters = new ArrayList<>(List.of(Type.getArgumentTypes(target.getDesc())));
        if (opcode != Opcodes.INVOKESTATIC && !constructs) {
            parameters.add(0, owner);
        }
        // What is captured must have just the type that the factory is given.
        Type[] captured = Type.getArgumentTypes(lambda.desc);
        for (int i = 0; i < captured.length; i++) {
            parameters.set(i, captured[i]);
        }
        Type result = constructs ? owner : Type.getReturnType(target.getDesc());
        MethodNode body = new MethodNode(
                Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC,
                name,
                Type.getMethodDescriptor(result, parameters.toArray(Type[]::new)),
                null,
                null);
        Label start = new Label();
        body.visitLabel(start);
        body.visitLineNumber(line, start);
        if (constructs) {
            body.visitTypeInsn(Opcodes.NEW, target.getOwner());
            body.visitInsn(Opcodes.DUP);
        }
        for (Type parameter : parameters) {
            body.visitVarInsn(parameter.getOpcode(Opcodes.ILOAD), body.maxLocals);
            body.maxLocals += parameter.getSize();
        }
        body.visitMethodInsn(opcode, target.getOwner(), target.getName(), target.getDesc(), target.isInterface());
        body.visitInsn(result.getOpcode(Opcodes.IRETURN));
        return body;
    }
}
