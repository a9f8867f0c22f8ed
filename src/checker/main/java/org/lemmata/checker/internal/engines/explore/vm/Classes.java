package org.lemmata.checker.internal.engines.explore.vm;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Reads classes, and finds what instructions refer to. */
final class Classes {
    private static final String OBJECT = "java/lang/Object";

    private final ClassLoader loader;
    private final Map<String, JavaClass> byName = new HashMap<>();
    private final Map<Class<?>, JavaClass> ofReal = new HashMap<>();

    Classes(ClassLoader loader) {
        this.loader = loader;
    }

    /** By its name with slashes, or an array's descriptor. */
    JavaClass named(String name) {
        JavaClass known = byName.get(name);
        if (known == null) {
            known = name.startsWith("[") ? array(name) : read(name);
            byName.put(name, known);
        }
        return known;
    }

    boolean exists(String name) {
        return byName.containsKey(name) || loader.getResource(name + ".class") != null;
    }

    JavaClass of(Type type) {
        return Values.isReference(type)
                ? named(type.getInternalName())
                : byName.computeIfAbsent(
                        "." + type.getClassName(),
                        any -> new JavaClass(type, blank(type.getClassName()), null, List.of(), null, true));
    }

    JavaClass arrayOf(JavaClass component) {
        return named("[" + component.type.getDescriptor());
    }

    private JavaClass array(String descriptor) {
        return new JavaClass(
                Type.getType(descriptor),
                blank(descriptor),
                named(OBJECT),
                List.of(named("java/lang/Cloneable"), named("java/io/Serializable")),
                of(Type.getType(descriptor.substring(1))),
                true);
    }

    private static ClassNode blank(String name) {
        ClassNode node = new ClassNode();
        node.name = name;
        return node;
    }

    private JavaClass read(String name) {
        if (StandIns.isStandIn(name)) {
            return define(StandIns.read(name), true);
        }
        boolean isJdk = ClassLoader.getPlatformClassLoader().getResource(name + ".class") != null;
        return define(parse(name, isJdk ? ClassLoader.getPlatformClassLoader() : loader), isJdk);
    }

    static ClassNode parse(String name, ClassLoader loader) {
        try (InputStream file = loader.getResourceAsStream(name + ".class")) {
            if (file == null) {
                throw new Unsupported("the class " + name.replace('/', '.') + ", which is not on the class path");
            }
            ClassNode node = new ClassNode();
            new ClassReader(file).accept(node, ClassReader.SKIP_FRAMES);
            return node;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    JavaClass define(ClassNode node, boolean isJdk) {
        JavaClass type = new JavaClass(
                Type.getObjectType(node.name),
                node,
                node.superName == null ? null : named(node.superName),
                node.interfaces.stream().map(this::named).toList(),
                null,
                isJdk);
        byName.put(node.name, type);
        return type;
    }

    JavaField field(FieldInsnNode access) {
        return named(access.owner)
                .field(access.name)
                .orElseThrow(() -> new Unsupported(access.owner.replace('/', '.') + "." + access.name));
    }

    JavaMethod method(MethodInsnNode call) {
        JavaClass owner = named(call.owner);
        // Each call of an access mode has a signature of its own.
        return call.owner.equals(Handles.VAR_HANDLE) && Access.named(call.name).isPresent()
                ? new JavaMethod(owner, new MethodNode(Opcodes.ACC_FINAL, call.name, call.desc, null, null))
                : owner.method(call.name + call.desc);
    }

    JavaClass classOf(Object reference) {
        if (reference instanceof HeapObject object) {
            return object.type;
        } else if (reference instanceof Token token) {
            return named(token.className());
        }
        Class<?> real = reference instanceof JavaClass ? Class.class : reference.getClass();
        return ofReal.computeIfAbsent(real, any -> named(Type.getInternalName(real)));
    }

    boolean isInstance(@Nullable Object reference, JavaClass type) {
        return reference != null && classOf(reference).isSubtypeOf(type);
    }

    @Nullable
    Object cast(@Nullable Object reference, JavaClass type) {
        if (reference != null && !isInstance(reference, type)) {
            throw new Thrown(
                    ClassCastException.class, classOf(reference).javaName() + " cannot be cast to " + type.javaName());
        }
        return reference;
    }
}
