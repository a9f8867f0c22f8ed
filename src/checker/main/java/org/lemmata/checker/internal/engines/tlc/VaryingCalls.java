package org.lemmata.checker.internal.engines.tlc;

import static java.util.stream.Collectors.joining;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.lemmata.checker.internal.base.tla.Randomness;

/** Notes which operators such as {@code RandomElement} TLC calls, since a model may have one in a branch that it never takes. */
public final class VaryingCalls {
    private static final Map<String, AtomicBoolean> CALLED = new ConcurrentHashMap<>();

    private VaryingCalls() {}

    /** TLC's mended class calls this for each operator that is written in Java. */
    public static MethodHandle watched(MethodHandles.Lookup lookup, Method operator)
            throws ReflectiveOperationException {
        MethodHandle plain = lookup.unreflect(operator);
        if (!Randomness.includes(operator.getDeclaringClass().getSimpleName(), operator.getName())) {
            return plain;
        }
        MethodHandle set =
                lookup.findVirtual(AtomicBoolean.class, "set", MethodType.methodType(void.class, boolean.class));
        AtomicBoolean called = CALLED.computeIfAbsent(operator.getName(), name -> new AtomicBoolean());
        return MethodHandles.foldArguments(plain, MethodHandles.insertArguments(set, 0, called, true));
    }

    static void forget() {
        CALLED.clear();
    }

    /** A name on each line. */
    static String uncalled() {
        return CALLED.entrySet().stream()
                .filter(entry -> !entry.getValue().get())
                .map(Map.Entry::getKey)
                .collect(joining("\n"));
    }
}
