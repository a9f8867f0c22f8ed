package org.lemmata.checker.internal.base.mutation;

import java.util.Map;
import java.util.Set;
import org.lemmata.checker.internal.base.mutation.Mutation.Kind;

/** The methods of {@code VarHandle} and of the atomic classes, by their names. */
final class AccessModes {
    static final String HANDLE = "java.lang.invoke.VarHandle";

    private static final Map<String, String> OF_HANDLE = Map.of(
            "getVolatile", "getAcquire",
            "getAcquire", "getOpaque",
            "getOpaque", "get",
            "setVolatile", "setRelease",
            "setRelease", "setOpaque",
            "setOpaque", "set");

    private static final Map<String, String> OF_ATOMIC = Map.of(
            "get", "getAcquire",
            "getAcquire", "getOpaque",
            "getOpaque", "getPlain",
            "set", "setRelease",
            "lazySet", "setOpaque",
            "setRelease", "setOpaque",
            "setOpaque", "setPlain");

    private static final Set<String> UPDATES_OF_HANDLE =
            Set.of("getAndAdd", "getAndSet", "getAndBitwiseOr", "getAndBitwiseAnd", "getAndBitwiseXor");

    private AccessModes() {}

    static boolean hasAccesses(String type) {
        return type.equals(HANDLE) || type.startsWith("java.util.concurrent.atomic.Atomic");
    }

    static boolean writes(String method) {
        return method.matches("(set|lazySet|getAnd|compareAnd|weakCompareAnd|\\w+AndGet).*");
    }

    /** The methods that are one mode weaker. Java has a compare-and-set in those modes only as a weak one, which may also fail. */
    static Map<Kind, String> weaker(String type, String method) {
        String next = (type.equals(HANDLE) ? OF_HANDLE : OF_ATOMIC).get(method);
        if (type.endsWith("FieldUpdater")) {
            return method.equals("set") ? Map.of(Kind.WEAKEN, "lazySet") : Map.of();
        } else if (next != null) {
            return Map.of(Kind.WEAKEN, next);
        } else if (method.equals("compareAndSet")) {
            return halves("weakCompareAndSet");
        }
        return method.equals("compareAndExchange") || (type.equals(HANDLE) && UPDATES_OF_HANDLE.contains(method))
                ? halves(method)
                : Map.of();
    }

    private static Map<Kind, String> halves(String method) {
        return Map.of(Kind.DROP_RELEASE, method + "Acquire", Kind.DROP_ACQUIRE, method + "Release");
    }
}
