package org.lemmata.checker.internal.base.watch;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;

/**
 * Makes the jar of the {@link Recorder}, with copies of the JDK's classes that call it. A child runs on this JDK, so
 * they are changed here, once, and the child needs no library to take them.
 */
final class AgentJar {
    static final String NAME = "recorder.jar";

    private static final Type OBJECT = Type.getType(Object.class);
    private static final Type PATH = Type.getType(Path.class);
    private static final Type STRING = Type.getType(String.class);

    private static final String WHOLE_ENVIRONMENT = "it reads the whole environment";

    /** Empty on a JDK whose classes are not as expected. */
    private static final Optional<byte[]> BYTES = build();

    private AgentJar() {}

    /** Puts the jar in a folder, unless it is there. */
    static synchronized Optional<Path> in(Path folder) throws IOException {
        Path jar = folder.resolve(NAME);
        if (BYTES.isPresent() && !Files.exists(jar)) {
            Files.move(Files.write(folder.resolve(NAME + ".draft"), BYTES.get()), jar);
        }
        return BYTES.map(bytes -> jar);
    }

    /** For each class, what to put at the start of a method. */
    private static Map<String, BiConsumer<String, Prologue>> hooks() {
        Map<String, BiConsumer<String, Prologue>> hooks = new HashMap<>();
        hooks.put("java.io.File", AgentJar::file);
        hooks.put("java.io.FileInputStream", only("open", code -> code.passEach(STRING, "read")));
        hooks.put("java.io.FileOutputStream", only("open", code -> code.passEach(STRING, "write")));
        hooks.put("java.io.RandomAccessFile", only("open", Prologue::passPathAndMode));
        hooks.put("java.lang.Class", only("forName", code -> code.passEach(STRING, "lookUp")));
        hooks.put("java.lang.ClassLoader", only("loadClass", code -> code.passEach(STRING, "lookUp")));
        hooks.put("java.lang.ProcessImpl", only("start", code -> code.untracked("it starts a process")));
        for (String sockets : List.of("sun.nio.ch.Net", "sun.nio.ch.UnixDomainSockets")) {
            hooks.put(sockets, only("connect", code -> code.untracked("it opens a network connection")));
        }
        hooks.put("java.lang.System", only("getenv", AgentJar::environment));
        hooks.put("java.lang.ProcessBuilder", only("environment", code -> code.untracked(WHOLE_ENVIRONMENT)));
        if (Path.of("").getClass().getName().equals("sun.nio.fs.UnixPath")) {
            hooks.put("sun.nio.fs.UnixSecureDirectoryStream", AgentJar::openFolder);
        }
        hooks.put(Path.of("").getClass().getName(), only("toRealPath", code -> code.passThis("read")));
        for (Class<?> type = FileSystems.getDefault().provider().getClass();
                type.getName().startsWith("sun.");
                type = type.getSuperclass()) {
            hooks.put(type.getName(), AgentJar::fileSystem);
        }
        return hooks;
    }

    private static BiConsumer<String, Prologue> only(String name, Consumer<Prologue> hook) {
        return (method, code) -> {
            if (method.equals(name)) {
                hook.accept(code);
            }
        };
    }

    /** The recorder itself asks {@code lastModified}. */
    private static void file(String method, Prologue code) {
        switch (method) {
            case "list", "listFiles" -> code.passThis("list");
            case "exists", "isFile", "isDirectory", "length", "canRead", "canWrite", "canExecute" ->
                code.passThis("read");
            case "getCanonicalPath" -> code.passThis("resolve");
            // Their answers tell whether the file was there.
            case "delete", "createNewFile", "mkdir", "renameTo" -> {
                code.passThis("read");
                code.passThis("write");
                code.passEach(Type.getType(File.class), "write");
            }
            default -> {}
        }
    }

    /** Whatever is not known to do otherwise with a path reads it. */
    private static void fileSystem(String method, Prologue code) {
        switch (method) {
            case "newDirectoryStream" -> code.passEach(PATH, "list");
            case "newByteChannel", "newFileChannel", "newAsynchronousFileChannel" -> code.passPathAndMode();
            case "createDirectory", "delete", "deleteIfExists", "implDelete" -> {
                code.passEach(PATH, "read");
                code.passEach(PATH, "write");
            }
            case "copy" -> {
                code.pass(0, "read");
                code.pass(1, "write");
            }
            case "createLink", "createSymbolicLink" -> code.pass(1, "read");
            case "move" -> {
                code.passEach(PATH, "write");
                code.pass(0, "read");
            }
            default -> code.passEach(PATH, "read");
        }
    }

    /** Its paths are relative to a folder that may since have been moved. */
    private static void openFolder(String method, Prologue code) {
        if (List.of(code.getArgumentTypes()).contains(PATH) && (code.getAccess() & Opcodes.ACC_PUBLIC) != 0) {
            code.untracked("it reaches files through a SecureDirectoryStream");
        }
    }

    private static void environment(Prologue code) {
        if (code.getArgumentTypes().length == 0) {
            code.untracked(WHOLE_ENVIRONMENT);
        }
        code.passEach(STRING, "variable");
    }

    private static Optional<byte[]> build() {
        Manifest manifest = new Manifest();
        Map.of("Manifest-Version", "1.0", "Premain-Class", Recorder.class.getName(), "Can-Redefine-Classes", "true")
                .forEach(manifest.getMainAttributes()::putValue);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JarOutputStream jar = new JarOutputStream(bytes, manifest)) {
            jar.setLevel(0);
            jar.putNextEntry(new ZipEntry(Type.getInternalName(Recorder.class) + ".class"));
            jar.write(code(Recorder.class));
            for (Map.Entry<String, BiConsumer<String, Prologue>> hook : hooks().entrySet()) {
                jar.putNextEntry(new ZipEntry(hook.getKey() + Recorder.CHANGED));
                jar.write(change(Class.forName(hook.getKey(), false, null), hook.getValue()));
            }
        } catch (ClassNotFoundException | IllegalArgumentException unknownJdk) {
            return Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Optional.of(bytes.toByteArray());
    }

    private static byte[] code(Class<?> type) throws IOException {
        try (InputStream code = requireNonNull(type.getResourceAsStream("/" + Type.getInternalName(type) + ".class"))) {
            return code.readAllBytes();
        }
    }

    private static byte[] change(Class<?> type, BiConsumer<String, Prologue> hook) throws IOException {
        ClassWriter writer = new ClassWriter(0);
        List<Prologue> methods = new ArrayList<>();
        ClassVisitor changer = new ClassVisitor(Opcodes.ASM9, writer) {
            @Override
            public MethodVisitor visitMethod(int access, String name, String shape, String generic, String[] thrown) {
                Prologue method = new Prologue(
                        super.visitMethod(access, name, shape, generic, thrown), access, name, shape, hook);
                methods.add(method);
                return method;
            }
        };
        new ClassReader(code(type)).accept(changer, ClassReader.EXPAND_FRAMES);
        if (!type.getName().endsWith("Provider") && methods.stream().noneMatch(method -> method.changed)) {
            throw new IllegalArgumentException(type + " has none of the methods to be watched");
        }
        return writer.toByteArray();
    }

    /** Puts calls to the recorder at the start of a method. */
    private static final class Prologue extends GeneratorAdapter {
        private final BiConsumer<String, Prologue> hook;
        private boolean changed;

        Prologue(MethodVisitor next, int access, String name, String shape, BiConsumer<String, Prologue> hook) {
            super(Opcodes.ASM9, next, access, name, shape);
            this.hook = hook;
        }

        @Override
        public void visitCode() {
            super.visitCode();
            hook.accept(getName(), this);
        }

        @Override
        public void visitMaxs(int stack, int locals) {
            super.visitMaxs(Math.max(stack, 2), locals);
        }

        void passThis(String method) {
            loadThis();
            call(method, OBJECT);
        }

        void pass(int argument, String method) {
            loadArg(argument);
            call(method, OBJECT);
        }

        void passEach(Type type, String method) {
            Type[] arguments = getArgumentTypes();
            for (int i = 0; i < arguments.length; i++) {
                if (arguments[i].equals(type)) {
                    pass(i, method);
                }
            }
        }

        void passPathAndMode() {
            loadArgs(0, 2);
            valueOf(getArgumentTypes()[1]);
            call("open", OBJECT, OBJECT);
        }

        void untracked(String why) {
            push(why);
            call("untracked", OBJECT);
        }

        private void call(String method, Type... arguments) {
            String shape = Type.getMethodDescriptor(Type.VOID_TYPE, arguments);
            visitMethodInsn(Opcodes.INVOKESTATIC, Type.getInternalName(Recorder.class), method, shape, false);
            changed = true;
        }
    }
}
