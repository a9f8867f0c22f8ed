package org.lemmata.harnesses.rbt;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.lockstep.SpecValue;

/** Between the values of {@code Windows.tla} and Java's. */
public final class Projections {
    private static final int INFINITY = 9999;

    private Projections() {}

    public static Object specKey(@Nullable Object key) {
        return key == null ? INFINITY : key;
    }

    public static @Nullable Integer javaKey(SpecValue key) {
        return key.asInt() == INFINITY ? null : key.asInt();
    }

    public static boolean isTrue(SpecValue value) {
        return value.toString().equals("TRUE");
    }

    /** A record, from names and values in turn. A value may be null. */
    public static Map<String, Object> fields(@Nullable Object... namesAndValues) {
        Map<String, Object> fields = new HashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            fields.put(String.valueOf(namesAndValues[i]), requireNonNullElse(namesAndValues[i + 1], "Null"));
        }
        return Map.copyOf(fields);
    }
}
