package org.lemmata.checker.internal.engines.tlc;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.security.ProtectionDomain;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.MethodNode;
import tlc2.output.EC;

/** Collects changes to TLC's classes, and defines the changed classes before the JVM can load the jar's. */
public final class TlcClasses {
    /**
     * What a child JVM needs for this. The public way to define a class also verifies it, which loads the classes that
     * it mentions, and TLC's values all mention each other.
     */
    public static final List<String> JVM_OPTIONS = List.of("--add-opens=java.base/java.lang=ALL-UNNAMED");

    private static final ClassLoader LOADER = EC.class.getClassLoader();

    /** @param method a name, which takes in every overload, or a name and the start of a descriptor */
    record Change(String method, boolean required, Consumer<MethodNode> edit) {
        boolean isFor(String name, String descriptor) {
            return method.equals(name) || (method.contains("(") && (name + descriptor).startsWith(method));
        }
    }

    private final Map<String, List<Change>> waiting = new HashMap<>();
    private final Set<String> seen = new HashSet<>();

    /** @param type a class's name, with slashes */
    void add(String type, Change change) {
        waiting.computeIfAbsent(type, unused -> new ArrayList<>()).add(change);
    }

    void defineAll() throws IOException, IllegalAccessException {
        for (String type : List.copyOf(waiting.keySet())) {
            define(type);
        }
    }

    /** To define a class loads its supertypes, so they come first, also those above one that has no change. */
    private void define(String type) throws IOException, IllegalAccessException {
        if (type.startsWith("java/") || (!seen.add(type) && !waiting.containsKey(type))) {
            return;
        }
        List<Change> changes = requireNonNullElse(waiting.remove(type), List.of());
        Set<Change> made = new HashSet<>();
        try (InputStream original = LOADER.getResourceAsStream(type + ".class")) {
            if (original != null) {
                ClassReader reader = new ClassReader(original);
                define(reader.getSuperName());
                for (String implemented : reader.getInterfaces()) {
                    define(implemented);
                }
                if (!changes.isEmpty()) {
                    load(type, changed(reader, changes, made));
                }
            }
        }
        for (Change change : changes) {
            if (change.required() && !made.contains(change)) {
                throw new IllegalStateException(
                        "This TLC has no " + type + "." + change.method() + ", which Lemmata needs");
            }
        }
    }

    /** The methods that have no change are copied without being parsed. */
    private static byte[] changed(ClassReader reader, List<Change> changes, Set<Change> made) {
        ClassWriter writer = new ClassWriter(reader, ClassWriter.COMPUTE_MAXS);
        ClassVisitor editor = new ClassVisitor(Opcodes.ASM9, writer) {
            @Override
            public MethodVisitor visitMethod(
                    int flags, String method, String descriptor, @Nullable String generic, String @Nullable [] thrown) {
                List<Change> due = new ArrayList<>(changes);
                due.removeIf(change -> !change.isFor(method, descriptor));
                if (due.isEmpty()) {
                    return super.visitMethod(flags, method, descriptor, generic, thrown);
                }
                made.addAll(due);
                return new MethodNode(Opcodes.ASM9, flags, method, descriptor, generic, thrown) {
                    @Override
                    public void visitEnd() {
                        due.forEach(change -> change.edit().accept(this));
                        accept(writer);
                    }
                };
            }
        };
        reader.accept(editor, 0);
        return writer.toByteArray();
    }

    private static void load(String type, byte[] code) throws IllegalAccessException {
        try {
            Method define = ClassLoader.class.getDeclaredMethod(
                    "defineClass", String.class, byte[].class, int.class, int.class, ProtectionDomain.class);
            define.setAccessible(true);
            define.invoke(LOADER, type.replace('/', '.'), code, 0, code.length, EC.class.getProtectionDomain());
        } catch (NoSuchMethodException | InvocationTargetException e) {
            throw new IllegalStateException("Cannot mend " + type + ". Was it loaded before it was changed?", e);
        }
    }
}
