package org.lemmata.checker.internal.engines.lincheck;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jetbrains.lincheck.jvm.agent.LincheckInstrumentation;
import org.jetbrains.lincheck.jvm.agent.TransformationProfile;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** A method, as its class file has it. */
record Code(Class<?> type, MethodNode method) {
    private static final Map<Class<?>, ClassNode> CLASSES = new HashMap<>();

    static Class<?> classNamed(String name) {
        try {
            return Class.forName(name.replace('/', '.'), false, ClassLoader.getSystemClassLoader());
        } catch (ClassNotFoundException e) {
            throw new BlindSpot(name + " is not on the class path, so what Lincheck sees of it is not known");
        }
    }

    static boolean isInJdk(Class<?> type) {
        return type.getClassLoader() == null || type.getClassLoader().equals(ClassLoader.getPlatformClassLoader());
    }

    /** The methods that a class declares under a name. */
    static Stream<Code> named(Class<?> type, String name) {
        return CLASSES.computeIfAbsent(type, Code::read).methods.stream()
                .filter(method -> method.name.equals(name))
                .map(method -> new Code(type, method));
    }

    /** The methods that a place in the source may be in: all of that name. */
    static Stream<Code> around(StackTraceElement place) {
        return named(classNamed(place.getClassName()), place.getMethodName());
    }

    /** The method that a class declares or inherits. */
    static Optional<Code> find(Class<?> start, String name, String descriptor) {
        List<Code> defaults = new ArrayList<>();
        for (Class<?> type : supertypes(start).toList()) {
            Optional<Code> declared =
                    type.isArray() || Lambdas.isLambda(type) || type.getName().equals(StartedThreads.TEST_THREAD)
                            ? Optional.empty()
                            : named(type, name)
                                    .filter(code ->
                                            code.method.desc.equals(descriptor) && !code.is(Opcodes.ACC_ABSTRACT))
                                    .findFirst();
            if (declared.isPresent() && (type.equals(start) || !type.isInterface())) {
                return declared;
            }
            declared.ifPresent(defaults::add);
        }
        return defaults.stream().reduce((one, other) -> one.type.isAssignableFrom(other.type) ? other : one);
    }

    /** A class, then its superclasses, then its interfaces. */
    static Stream<Class<?>> supertypes(Class<?> type) {
        Stream<Class<?>> parents =
                Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()));
        return Stream.concat(Stream.of(type), parents.flatMap(Code::supertypes)).distinct();
    }

    private static ClassNode read(Class<?> type) {
        try (InputStream file = type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
            if (file == null) {
                throw BlindSpot.inside("a generated class, " + BlindSpot.shortName(type.getName()));
            }
            ClassNode node = new ClassNode();
            new ClassReader(file).accept(node, ClassReader.EXPAND_FRAMES);
            return node;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    boolean is(int access) {
        return (method.access & access) != 0;
    }

    <T extends AbstractInsnNode> Stream<T> instructions(Class<T> kind) {
        return Stream.of(method.instructions.toArray()).filter(kind::isInstance).map(kind::cast);
    }

    /** Whether Lincheck reports the accesses and calls in it, once it has instrumented the class. */
    boolean isInstrumentable() {
        TransformationProfile profile = LincheckInstrumentation.INSTANCE.getTransformationProfile();
        boolean intrinsic = Stream.ofNullable(method.visibleAnnotations)
                .flatMap(List::stream)
                .anyMatch(annotation -> annotation.desc.endsWith("IntrinsicCandidate;"));
        return !is(Opcodes.ACC_NATIVE)
                && !intrinsic
                && LincheckAgent.canInstrument(type)
                && profile.getMethodConfiguration(type.getName(), method.name, method.desc)
                        .getTrackAllSharedMemoryAccesses();
    }

    /** Whether it is the {@code equals}, {@code hashCode} or {@code toString} that the compiler writes for a record. */
    boolean isGivenToRecord() {
        return instructions(InvokeDynamicInsnNode.class)
                .anyMatch(call -> call.bsm.getOwner().equals("java/lang/runtime/ObjectMethods"));
    }

    /** Such as {@code java.lang.System.arraycopy}. */
    String fullName() {
        return type.getName() + "." + method.name;
    }

    @Override
    public String toString() {
        return new Call.Site(type.getName(), method.name, method.desc, false).toString();
    }
}
