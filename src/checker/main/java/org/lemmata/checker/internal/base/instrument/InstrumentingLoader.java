package org.lemmata.checker.internal.base.instrument;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.Function;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.ClassNode;

/**
 * Loads a project's classes with calls to {@link Hooks} in them. Its parent has them as they were compiled. The kit's count
 * as the project's, since operations run through them.
 */
public final class InstrumentingLoader extends ClassLoader {
    private static final String KIT = "org.lemmata.kit.";

    private final ClassRoots classes;
    private final Function<String, Role> roles;
    private final Coverage coverage;
    private final AccessListener listener;

    public InstrumentingLoader(
            ClassLoader parent,
            ClassRoots classes,
            Function<String, Role> roles,
            Coverage coverage,
            AccessListener listener) {
        super(parent);
        this.classes = classes;
        this.roles = roles;
        this.coverage = coverage;
        this.listener = listener;
        setDefaultAssertionStatus(true);
    }

    /** Whether a class is instrumented, or is a lambda of one that is. */
    public static boolean defined(Class<?> type) {
        return !type.isArray() && !Proxy.isProxyClass(type) && type.getClassLoader() instanceof InstrumentingLoader;
    }

    static Class<?> named(String internalName, ClassLoader loader) {
        try {
            return Class.forName(internalName.replace('/', '.'), false, loader);
        } catch (ClassNotFoundException e) {
            throw new LinkageError("There is no class " + internalName, e);
        }
    }

    AccessListener listener() {
        return listener;
    }

    Class<?> original(String internalName) {
        return named(internalName, getParent());
    }

    boolean isProject(String name) {
        return isKit(name) || classes.has(name);
    }

    public static boolean isKit(String name) {
        return name.replace('/', '.').startsWith(KIT);
    }

    private byte[] compiled(String name) throws IOException {
        String file = ClassRoots.file(name);
        Path own = classes.project().resolve(file);
        if (Files.exists(own)) {
            return Files.readAllBytes(own);
        }
        try (InputStream other = getParent().getResourceAsStream(file)) {
            if (other == null) {
                throw new NoSuchFileException(file);
            }
            return other.readAllBytes();
        }
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        Class<?> loaded = findLoadedClass(name);
        if (loaded != null || !isProject(name)) {
            return loaded != null ? loaded : super.loadClass(name, resolve);
        }
        try {
            Role role = roles.apply(name);
            byte[] original = compiled(name);
            byte[] code = instrument(role == Role.ALGORITHM ? coverage.instrument(name, original) : original, role);
            return defineClass(name, code, 0, code.length);
        } catch (IOException e) {
            throw new ClassNotFoundException(name, e);
        }
    }

    private byte[] instrument(byte[] code, Role role) {
        ClassNode type = new ClassNode();
        new ClassReader(code).accept(type, 0);
        MethodReferences.expand(type);
        type.methods.forEach(method -> new Instrumenter(this, role, type, method).instrument());
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        type.accept(writer);
        return writer.toByteArray();
    }
}
