package org.lemmata.checker.internal.lockstep;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Loads a project's classes with a call to {@link Hooks} before each volatile or atomic access. */
final class InstrumentingLoader extends ClassLoader {
    private final Path classes;
    private final List<String> algorithm;
    private final Coverage coverage;

    InstrumentingLoader(Path classes, List<String> algorithm, Coverage coverage) {
        super(InstrumentingLoader.class.getClassLoader());
        this.classes = classes;
        this.algorithm = algorithm;
        this.coverage = coverage;
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        Class<?> loaded = findLoadedClass(name);
        Path file = classes.resolve(name.replace('.', '/') + ".class");
        if (loaded != null || !Files.exists(file)) {
            return loaded != null ? loaded : super.loadClass(name, resolve);
        }
        try {
            boolean steps = algorithm.contains(name.replaceFirst("\\$.*", ""));
            byte[] original = Files.readAllBytes(file);
            byte[] code = instrument(steps ? coverage.instrument(name, original) : original, steps);
            return defineClass(name, code, 0, code.length);
        } catch (IOException e) {
            throw new ClassNotFoundException(name, e);
        }
    }

    private byte[] instrument(byte[] code, boolean steps) {
        ClassNode type = new ClassNode();
        new ClassReader(code).accept(type, 0);
        String file = type.name.substring(0, type.name.lastIndexOf('/') + 1) + type.sourceFile;
        for (MethodNode method : type.methods) {
            int line = 0;
            for (AbstractInsnNode instruction : method.instructions.toArray()) {
                if (instruction instanceof LineNumberNode number) {
                    line = number.line;
                }
                Optional<String> what = access(type, method, instruction);
                if (what.isPresent()) {
                    method.instructions.insertBefore(
                            instruction, new LdcInsnNode(Hooks.register(new Access(file, line, what.get()))));
                    method.instructions.insertBefore(
                            instruction,
                            new MethodInsnNode(
                                    Opcodes.INVOKESTATIC,
                                    Type.getInternalName(Hooks.class),
                                    steps ? "beforeStep" : "withinStep",
                                    "(I)V"));
                }
            }
        }
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        type.accept(writer);
        return writer.toByteArray();
    }

    /** A constructor's writes to its own class's fields are no steps, since nobody else can see the object yet. */
    private Optional<String> access(ClassNode type, MethodNode method, AbstractInsnNode instruction) {
        if (instruction instanceof FieldInsnNode field
                && !method.name.equals("<clinit>")
                && isVolatile(field.owner, field.name)) {
            boolean write = field.getOpcode() == Opcodes.PUTFIELD || field.getOpcode() == Opcodes.PUTSTATIC;
            boolean initialises = field.getOpcode() == Opcodes.PUTFIELD
                    && method.name.equals("<init>")
                    && field.owner.equals(type.name);
            return initialises ? Optional.empty() : Optional.of((write ? "write of " : "read of ") + field.name);
        }
        return instruction instanceof MethodInsnNode call
                        && call.getOpcode() != Opcodes.INVOKESTATIC
                        && Atomics.isAccess(call.owner, call.name)
                ? Optional.of(call.name)
                : Optional.empty();
    }

    private boolean isVolatile(String owner, String name) {
        try (InputStream code = getResourceAsStream(owner + ".class")) {
            if (code == null || owner.startsWith("java/")) {
                return false;
            }
            ClassNode type = new ClassNode();
            new ClassReader(code).accept(type, ClassReader.SKIP_CODE);
            return type.fields.stream()
                    .filter(field -> field.name.equals(name))
                    .map(field -> (field.access & Opcodes.ACC_VOLATILE) != 0)
                    .findFirst()
                    .orElseGet(() -> isVolatile(type.superName, name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
