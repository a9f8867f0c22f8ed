package org.lemmata.checker.internal.engines.jvm;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.lang.instrument.ClassDefinition;
import java.lang.instrument.Instrumentation;
import java.lang.instrument.UnmodifiableClassException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.zip.ZipEntry;
import net.bytebuddy.agent.ByteBuddyAgent;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Hears of each {@link AssertionError} as it is made. Waiting for one to be thrown out of a test is not enough: a
 * {@code Future}, a {@code catch} or a {@code finally} can swallow it, and another thread's never arrives.
 */
public final class AssertionWatch {
    /** Named in text, since the class must not be loaded before it is on the boot class path. */
    private static final String HOOK = "org/lemmata/checker/internal/engines/jvm/AssertionHook";

    static {
        try {
            Instrumentation instrumentation = ByteBuddyAgent.install();
            putHookOnBootClassPath(instrumentation);
            instrumentation.redefineModule(
                    Object.class.getModule(),
                    Set.of(AssertionHook.class.getModule()),
                    Map.of(),
                    Map.of(),
                    Set.of(),
                    Map.of());
            instrumentation.redefineClasses(new ClassDefinition(AssertionError.class, hookedAssertionError()));
        } catch (IOException | ClassNotFoundException | UnmodifiableClassException e) {
            throw new IllegalStateException("assertions cannot be watched", e);
        }
    }

    private AssertionWatch() {}

    /** The listener runs in the thread that makes the error, and may hear of one error more than once. */
    public static void sendTo(@Nullable Consumer<AssertionError> listener) {
        AssertionHook.listener = listener;
    }

    /** Whether it is the kind that a false {@code assert} throws, and not a test library's or an engine's own. */
    public static boolean isFalseAssert(AssertionError error) {
        if (error.getClass() != AssertionError.class) {
            return false;
        }
        StackTraceElement[] frames = error.getStackTrace();
        return frames.length == 0
                || !frames[0]
                        .getClassName()
                        .matches("org\\.(assertj|hamcrest|junit|jetbrains\\.(kotlinx\\.)?lincheck)\\..*");
    }

    private static void putHookOnBootClassPath(Instrumentation instrumentation) throws IOException {
        Path file = Files.createTempFile("assertions", ".jar");
        file.toFile().deleteOnExit();
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(file))) {
            jar.putNextEntry(new ZipEntry(HOOK + ".class"));
            jar.write(classFile(HOOK));
        }
        try (JarFile jar = new JarFile(file.toFile())) {
            instrumentation.appendToBootstrapClassLoaderSearch(jar);
        }
    }

    private static byte[] hookedAssertionError() throws IOException {
        ClassNode type = new ClassNode();
        new ClassReader(classFile("java/lang/AssertionError")).accept(type, 0);
        for (MethodNode method : type.methods) {
            for (AbstractInsnNode instruction : method.instructions.toArray()) {
                if (method.name.equals("<init>") && instruction.getOpcode() == Opcodes.RETURN) {
                    method.instructions.insertBefore(instruction, new VarInsnNode(Opcodes.ALOAD, 0));
                    method.instructions.insertBefore(
                            instruction,
                            new MethodInsnNode(Opcodes.INVOKESTATIC, HOOK, "made", "(Ljava/lang/AssertionError;)V"));
                }
            }
        }
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        type.accept(writer);
        return writer.toByteArray();
    }

    private static byte[] classFile(String name) throws IOException {
        try (InputStream file = requireNonNull(AssertionWatch.class.getResourceAsStream("/" + name + ".class"))) {
            return file.readAllBytes();
        }
    }
}
