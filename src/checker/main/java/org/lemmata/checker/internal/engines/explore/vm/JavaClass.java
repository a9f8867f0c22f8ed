package org.lemmata.checker.internal.engines.explore.vm;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;

/** A class, an interface, or the type of an array or a primitive. It also serves as its own {@code Class} object. */
final class JavaClass {
    /** With slashes, as class files have it. */
    final String name;

    final Type type;
    final ClassNode node;
    final @Nullable JavaClass superclass;
    final @Nullable JavaClass component;
    final List<JavaClass> interfaces;
    final List<JavaField> instanceFields = new ArrayList<>();
    final List<JavaField> staticFields = new ArrayList<>();
    final boolean declaresFinals;

    /** Whether it is one of the JDK's, or stands in for one. */
    final boolean isJdk;

    final boolean isLock;
    final boolean isBuiltIn;

    /** Its static fields, from when its initialisation starts. */
    @Nullable
    HeapObject statics;

    /** Why its initialisation failed, if it did. */
    @Nullable
    String failure;

    /** With itself, and each before its own supertypes. */
    private final Set<JavaClass> supertypes = new LinkedHashSet<>();

    private final Map<String, JavaMethod> methods = new HashMap<>();
    private final Map<JavaMethod, JavaMethod> selected = new HashMap<>();

    JavaClass(
            Type type,
            ClassNode node,
            @Nullable JavaClass superclass,
            List<JavaClass> interfaces,
            @Nullable JavaClass component,
            boolean isJdk) {
        this.name = node.name;
        this.type = type;
        this.node = node;
        this.superclass = superclass;
        this.interfaces = interfaces;
        this.component = component;
        this.isJdk = isJdk;
        isLock = name.startsWith("java/util/concurrent/locks/");
        isBuiltIn = Intrinsics.isBuiltIn(name);
        supertypes.add(this);
        if (superclass != null) {
            supertypes.addAll(superclass.supertypes);
            instanceFields.addAll(superclass.instanceFields);
        }
        interfaces.forEach(each -> supertypes.addAll(each.supertypes));
        node.fields.forEach(this::declare);
        node.methods.forEach(method -> methods.put(method.name + method.desc, new JavaMethod(this, method)));
        declaresFinals = instanceFields.stream().anyMatch(field -> field.isFinal() && equals(field.owner()));
    }

    private void declare(FieldNode field) {
        boolean isStatic = (field.access & Opcodes.ACC_STATIC) != 0;
        List<JavaField> fields = isStatic ? staticFields : instanceFields;
        Object constant = isStatic && field.value != null ? Code.constant(field.value) : null;
        fields.add(new JavaField(this, field.name, Type.getType(field.desc), field.access, fields.size(), constant));
    }

    boolean is(int flags) {
        return (node.access & flags) != 0;
    }

    boolean isPrimitive() {
        return !Values.isReference(type);
    }

    boolean isSubtypeOf(JavaClass other) {
        if (component != null && other.component != null) {
            return component.isSubtypeOf(other.component);
        }
        return supertypes.contains(other);
    }

    boolean isSubtypeOf(String other) {
        return supertypes.stream().anyMatch(each -> each.name.equals(other));
    }

    /** Itself and its superclasses. */
    Stream<JavaClass> lineage() {
        return superclass == null ? Stream.of(this) : Stream.concat(Stream.of(this), superclass.lineage());
    }

    /** Whether its code only passes accesses on, so that a reader wants to see the line of its caller. */
    boolean isPlumbing() {
        return isLock || name.startsWith("java/util/concurrent/atomic/") || StandIns.isStandIn(name);
    }

    Optional<JavaField> declaredField(String fieldName) {
        return Stream.concat(instanceFields.stream(), staticFields.stream())
                .filter(field -> equals(field.owner()) && field.name().equals(fieldName))
                .findFirst();
    }

    Optional<JavaField> field(String fieldName) {
        return supertypes.stream()
                .flatMap(each -> each.declaredField(fieldName).stream())
                .findFirst();
    }

    Optional<JavaMethod> declaredMethod(String signature) {
        return Optional.ofNullable(methods.get(signature));
    }

    Optional<JavaMethod> initialiser() {
        return declaredMethod("<clinit>()V").filter(any -> !isBuiltIn);
    }

    /** Whether a use of it runs no initialiser that could fail. */
    boolean isReady() {
        return isJdk
                || lineage()
                        .allMatch(each -> each.failure == null
                                && (each.statics != null || each.initialiser().isEmpty()));
    }

    /** The method that a name and a descriptor refer to, here or in a supertype. */
    JavaMethod method(String signature) {
        return lineage()
                .flatMap(each -> each.declaredMethod(signature).stream())
                .findFirst()
                .or(() -> ofInterfaces(signature))
                .orElseThrow(() -> new Unsupported(javaName() + "." + signature.substring(0, signature.indexOf('('))));
    }

    /** The method that runs when one is called on an instance of this class. */
    JavaMethod select(JavaMethod called) {
        JavaMethod known = selected.get(called);
        if (known == null) {
            String signature = called.node.name + called.node.desc;
            known = called.is(Opcodes.ACC_PRIVATE | Opcodes.ACC_FINAL)
                    ? called
                    : lineage()
                            .flatMap(each -> each.declaredMethod(signature).stream())
                            .filter(method -> overrides(method, called))
                            .findFirst()
                            .or(() -> ofInterfaces(signature))
                            .orElse(called);
            selected.put(called, known);
        }
        return known;
    }

    private static boolean overrides(JavaMethod method, JavaMethod called) {
        if (method.is(Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC)) {
            return false;
        }
        String signature = called.node.name + called.node.desc;
        // A method of one package is overridden from another only by way of a wider one in its own.
        return called.is(Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED)
                || method.owner
                        .lineage()
                        .filter(each -> each.isSubtypeOf(called.owner)
                                && each.packageName().equals(called.owner.packageName()))
                        .flatMap(each -> each.declaredMethod(signature).stream())
                        .anyMatch(each -> each.equals(method) || each.is(Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED));
    }

    /** The most specific, and of those one with a body. */
    private Optional<JavaMethod> ofInterfaces(String signature) {
        List<JavaMethod> found = supertypes.stream()
                .filter(each -> each.is(Opcodes.ACC_INTERFACE))
                .flatMap(each -> each.declaredMethod(signature).stream())
                .filter(method -> !method.is(Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC))
                .toList();
        return found.stream()
                .filter(method -> found.stream()
                        .noneMatch(other -> !other.equals(method) && other.owner.isSubtypeOf(method.owner)))
                .min(Comparator.comparing(method -> method.is(Opcodes.ACC_ABSTRACT)));
    }

    String javaName() {
        return name.replace('/', '.');
    }

    String packageName() {
        return javaName().substring(0, Math.max(0, name.lastIndexOf('/')));
    }

    String simpleName() {
        return component != null ? component.simpleName() + "[]" : name.replaceFirst("^.*(/|\\$(?=\\p{Alpha}))", "");
    }
}
