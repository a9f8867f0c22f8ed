package org.lemmata.checker.internal.engines.explore.vm;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.SimpleRemapper;
import org.objectweb.asm.tree.ClassNode;

/** Finds the Java that is interpreted in place of parts of the JDK. It is in the package {@code standin}. */
final class StandIns {
    static final String PACKAGE = "org/lemmata/checker/internal/engines/explore/standin/";

    /** The JDK's classes that are replaced whole. A method that the stand-in lacks cannot be called. */
    private static final List<String> CLASSES = List.of(
            "java/lang/Thread",
            "java/lang/ThreadLocal",
            "java/lang/StringBuilder",
            "java/util/StringJoiner",
            "java/util/concurrent/CountDownLatch",
            "java/util/concurrent/ForkJoinPool",
            "java/util/concurrent/Semaphore",
            "java/util/concurrent/ThreadLocalRandom",
            "java/util/concurrent/locks/LockSupport",
            "java/util/concurrent/locks/ReentrantLock");

    /** Those of which some methods are replaced, by static methods that take any receiver first. */
    private static final Set<String> METHODS = Set.of(
            "java/lang/Object",
            "java/lang/String",
            "java/lang/System",
            "java/lang/Enum",
            "java/security/AccessController",
            "java/io/PrintStream");

    private StandIns() {}

    static boolean isStandIn(String name) {
        return name.startsWith(PACKAGE) || CLASSES.contains(name);
    }

    static ClassNode read(String name) {
        Map<String, String> names =
                CLASSES.stream().collect(Collectors.toMap(each -> own(each, "StandIn"), each -> each));
        ClassNode renamed = new ClassNode();
        Classes.parse(CLASSES.contains(name) ? own(name, "StandIn") : name, StandIns.class.getClassLoader())
                .accept(new ClassRemapper(renamed, new SimpleRemapper(Opcodes.ASM9, names)));
        return renamed;
    }

    static Optional<JavaMethod> replacement(JavaMethod method, Classes classes) {
        if (!METHODS.contains(method.owner.name)) {
            return Optional.empty();
        }
        // Java does not let a class declare the names of Object's own methods again.
        String name = method.owner.superclass == null ? method.node.name + "On" : method.node.name;
        return classes.named(own(method.owner.name, "Methods"))
                .declaredMethod(name + Type.getMethodDescriptor(method.result, method.parameters))
                .filter(found -> found.is(Opcodes.ACC_STATIC));
    }

    private static String own(String jdkName, String suffix) {
        return PACKAGE + jdkName.substring(jdkName.lastIndexOf('/') + 1) + suffix;
    }
}
