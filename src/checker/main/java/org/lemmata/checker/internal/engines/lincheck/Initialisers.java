package org.lemmata.checker.internal.engines.lincheck;

import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * A class is initialised once in a JVM, so in one interleaving at most, and without switch points. That is harmless if
 * its initialiser keeps to its own static fields and to constants. The code is read rather than watched, since an earlier check may have run it.
 */
final class Initialisers {
    private static final Pattern ACCESSOR =
            Pattern.compile("Ljava/lang/invoke/VarHandle;|Ljava/util/concurrent/atomic/\\w+FieldUpdater;");

    private static final Pattern IMMUTABLE = Pattern.compile("[ZBCSIJFD]|Ljava/lang/(Object|String);");
    private static final Set<Class<?>> SUBJECTS = new HashSet<>();

    private Initialisers() {}

    /** The class whose operations are called is initialised before any of them. */
    static void exempt(Class<?> subject) {
        Code.supertypes(subject).filter(type -> !type.isInterface()).forEach(SUBJECTS::add);
    }

    static void check(Class<?> type) {
        if (Code.isInJdk(type) || SUBJECTS.contains(type)) {
            return;
        }
        Deque<Code> pending = new ArrayDeque<>(Code.named(type, "<clinit>").toList());
        Set<Code> visited = new HashSet<>(pending);
        while (!pending.isEmpty()) {
            Code code = pending.remove();
            code.instructions(FieldInsnNode.class)
                    .filter(field -> isSharedWith(type, field))
                    .findFirst()
                    .ifPresent(field -> {
                        throw BlindSpot.inside("the initialiser of %s, which uses %s.%s"
                                .formatted(type.getSimpleName(), BlindSpot.shortName(field.owner), field.name));
                    });
            code.instructions(MethodInsnNode.class)
                    .flatMap(call -> Code.find(Code.classNamed(call.owner), call.name, call.desc).stream())
                    .filter(callee -> !Code.isInJdk(callee.type()) && visited.add(callee))
                    .forEach(pending::add);
        }
    }

    private static boolean isSharedWith(Class<?> type, FieldInsnNode field) {
        if (field.getOpcode() != Opcodes.GETSTATIC && field.getOpcode() != Opcodes.PUTSTATIC) {
            return false;
        }
        Class<?> owner = Code.classNamed(field.owner);
        boolean constant = field.name.startsWith("$")
                || ACCESSOR.matcher(field.desc).matches()
                || (owner.isEnum() && field.desc.equals("L" + field.owner + ";"));
        return !owner.equals(type) && !Code.isInJdk(owner) && !constant && !isFixedWithout(type, owner, field);
    }

    /** Whether the field keeps one value, and its class does not need this one, as that could deadlock two threads. */
    private static boolean isFixedWithout(Class<?> type, Class<?> owner, FieldInsnNode field) {
        String name = Type.getInternalName(type);
        return IMMUTABLE.matcher(field.desc).matches()
                && Stream.of(owner.getDeclaredFields())
                        .anyMatch(found -> found.getName().equals(field.name) && Modifier.isFinal(found.getModifiers()))
                && Code.named(owner, "<clinit>")
                        .flatMap(code -> code.instructions(FieldInsnNode.class))
                        .noneMatch(access -> access.owner.equals(name));
    }
}
