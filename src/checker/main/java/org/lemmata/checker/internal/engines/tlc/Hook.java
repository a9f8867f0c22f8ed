package org.lemmata.checker.internal.engines.tlc;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * A public static method of ours, and the ways to have a method of TLC call it. A hook's parameters are first what it
 * takes from the stack, if anything. Each further one gets the next of the method's own, counting {@code this}.
 */
record Hook(String owner, String name, String descriptor) {
    private static final Map<Class<?>, ClassNode> READ = new HashMap<>();

    /** Reflection would load the classes of the parameters, before they are mended. So this reads the class file. */
    static Hook of(Class<?> owner, String name) {
        ClassNode type = READ.computeIfAbsent(owner, Hook::read);
        for (MethodNode method : type.methods) {
            if (method.name.equals(name)) {
                return new Hook(type.name, name, method.desc);
            }
        }
        throw new IllegalArgumentException(owner + " has no " + name);
    }

    private static ClassNode read(Class<?> owner) {
        try (InputStream file = requireNonNull(owner.getResourceAsStream(owner.getSimpleName() + ".class"))) {
            ClassNode type = new ClassNode();
            new ClassReader(file).accept(type, ClassReader.SKIP_CODE);
            return type;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Called first. Unless it returns nothing or null, the method returns that at once. */
    Consumer<MethodNode> before() {
        return method -> {
            InsnList code = call(method, 0);
            if (!Type.getReturnType(descriptor).equals(Type.VOID_TYPE)) {
                LabelNode goOn = new LabelNode();
                code.add(new InsnNode(Opcodes.DUP));
                code.add(new JumpInsnNode(Opcodes.IFNULL, goOn));
                code.add(new InsnNode(Opcodes.ARETURN));
                code.add(goOn);
                code.add(new FrameNode(Opcodes.F_SAME1, 0, null, 1, new Object[] {"java/lang/Object"}));
                code.add(new InsnNode(Opcodes.POP));
            }
            method.instructions.insert(code);
        };
    }

    /** Takes the method's result, and returns the one to use. */
    Consumer<MethodNode> after() {
        return method -> {
            for (AbstractInsnNode instruction : method.instructions.toArray()) {
                if (instruction.getOpcode() == Type.getReturnType(method.desc).getOpcode(Opcodes.IRETURN)) {
                    method.instructions.insertBefore(instruction, call(method, 1));
                }
            }
        };
    }

    /** Is the method's whole body. */
    Consumer<MethodNode> instead() {
        return method -> {
            method.instructions = call(method, 0);
            method.instructions.add(new InsnNode(Type.getReturnType(method.desc).getOpcode(Opcodes.IRETURN)));
            method.tryCatchBlocks.clear();
            method.localVariables = null;
        };
    }

    /** Takes the references in these slots, and returns the one to use for the last of them. */
    Consumer<MethodNode> onArguments(int... slots) {
        return method -> {
            InsnList code = new InsnList();
            for (int slot : slots) {
                code.add(new VarInsnNode(Opcodes.ALOAD, slot));
            }
            code.add(invocation());
            code.add(new VarInsnNode(Opcodes.ASTORE, slots[slots.length - 1]));
            method.instructions.insert(code);
        };
    }

    /** Takes what each such instruction leaves on the stack, and returns what to use. */
    Consumer<MethodNode> following(Predicate<AbstractInsnNode> place) {
        return method -> {
            for (AbstractInsnNode instruction : method.instructions.toArray()) {
                if (place.test(instruction)) {
                    method.instructions.insert(instruction, invocation());
                }
            }
        };
    }

    /**
     * Stands for each such instruction. After its operands, it takes the method's parameters of the type {@code extra},
     * as many as it declares.
     */
    Consumer<MethodNode> replacing(Predicate<AbstractInsnNode> place, Type extra) {
        long wanted = List.of(Type.getArgumentTypes(descriptor)).stream()
                .filter(extra::equals)
                .count();
        return method -> {
            for (AbstractInsnNode instruction : method.instructions.toArray()) {
                if (place.test(instruction)) {
                    parameters(method).stream()
                            .filter(parameter -> parameter.type().equals(extra))
                            .limit(wanted)
                            .forEach(parameter -> method.instructions.insertBefore(instruction, parameter.load()));
                    method.instructions.set(instruction, invocation());
                }
            }
        };
    }

    private InsnList call(MethodNode method, int onStack) {
        InsnList code = new InsnList();
        for (Parameter parameter : parameters(method).subList(0, Type.getArgumentCount(descriptor) - onStack)) {
            code.add(parameter.load());
        }
        code.add(invocation());
        return code;
    }

    private MethodInsnNode invocation() {
        return new MethodInsnNode(Opcodes.INVOKESTATIC, owner, name, descriptor);
    }

    private static List<Parameter> parameters(MethodNode method) {
        List<Parameter> parameters = new ArrayList<>();
        if ((method.access & Opcodes.ACC_STATIC) == 0) {
            parameters.add(new Parameter(Type.getType(Object.class), 0));
        }
        int slot = parameters.size();
        for (Type type : Type.getArgumentTypes(method.desc)) {
            parameters.add(new Parameter(type, slot));
            slot += type.getSize();
        }
        return parameters;
    }

    private record Parameter(Type type, int slot) {
        VarInsnNode load() {
            return new VarInsnNode(type.getOpcode(Opcodes.ILOAD), slot);
        }
    }
}
