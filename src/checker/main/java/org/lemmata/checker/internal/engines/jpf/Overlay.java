package org.lemmata.checker.internal.engines.jpf;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodNode;

/** A folder of classes that JPF loads in place of the project's. */
record Overlay(Path folder) {

    /**
     * Makes a method do nothing, and return 0 if it returns an {@code int}. JPF lacks {@code Thread.onSpinWait}, and can
     * match the states of a spin loop only if that keeps no count.
     */
    void empty(String qualifiedMethod) throws IOException {
        int dot = Math.max(0, qualifiedMethod.lastIndexOf('.'));
        String resource = qualifiedMethod.substring(0, dot).replace('.', '/') + ".class";
        ClassNode type = new ClassNode();
        new ClassReader(read(resource)).accept(type, ClassReader.SKIP_DEBUG);
        List<MethodNode> methods = type.methods.stream()
                .filter(method ->
                        method.name.equals(qualifiedMethod.substring(dot + 1)) && method.desc.matches(".*\\)[VI]"))
                .toList();
        if (methods.isEmpty()) {
            throw new IllegalArgumentException("There is no method " + qualifiedMethod + " that returns void or int");
        }
        for (MethodNode method : methods) {
            method.instructions.clear();
            method.tryCatchBlocks.clear();
            if (Type.getReturnType(method.desc).equals(Type.INT_TYPE)) {
                method.instructions.add(new InsnNode(Opcodes.ICONST_0));
            }
            method.instructions.add(new InsnNode(Type.getReturnType(method.desc).getOpcode(Opcodes.IRETURN)));
        }
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        type.accept(writer);
        Files.createDirectories(folder.resolve(resource).resolveSibling(""));
        Files.write(folder.resolve(resource), writer.toByteArray());
    }

    /** Has JPF use the JDK's own class, where it would use a model that lacks most of the methods. */
    void restore(Class<?> type) throws IOException {
        String resource = Type.getInternalName(type) + ".class";
        Path file = folder.resolve("modules/" + type.getModule().getName()).resolve(resource);
        Files.createDirectories(file.resolveSibling(""));
        Files.write(file, read(resource));
    }

    private byte[] read(String resource) throws IOException {
        if (Files.exists(folder.resolve(resource))) {
            return Files.readAllBytes(folder.resolve(resource));
        }
        try (InputStream code = ClassLoader.getSystemResourceAsStream(resource)) {
            if (code == null) {
                throw new IllegalArgumentException("There is no class " + resource);
            }
            return code.readAllBytes();
        }
    }
}
