package org.lemmata.checker.internal.base.instrument;

import java.lang.invoke.VarHandle;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicIntegerFieldUpdater;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.AtomicLongFieldUpdater;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.atomic.AtomicReferenceFieldUpdater;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which memory a call reaches through its operands. */
public final class Operands {
    /** The part that stands for all of an array or a collection. */
    public static final Object WHOLE = new Object();

    private static final int DEEPEST = 8;
    private static final Map<VarHandle, Object> FIELDS = new ConcurrentHashMap<>();

    private Operands() {}

    /** The object that an atomic call accesses, or for a static field its name. */
    public static @Nullable Object target(@Nullable Object[] operands) {
        Object receiver = operands[0];
        if (receiver instanceof VarHandle handle) {
            return handle.coordinateTypes().isEmpty() ? FIELDS.computeIfAbsent(handle, Operands::field) : operands[1];
        }
        return isUpdater(receiver) ? operands[1] : receiver;
    }

    private static boolean isUpdater(@Nullable Object receiver) {
        return receiver instanceof AtomicIntegerFieldUpdater
                || receiver instanceof AtomicLongFieldUpdater
                || receiver instanceof AtomicReferenceFieldUpdater;
    }

    /** Whether an atomic write is given any object but the one that it accesses. */
    public static boolean storesObject(@Nullable Object[] operands) {
        boolean indirect = operands[0] instanceof VarHandle handle
                ? !handle.coordinateTypes().isEmpty()
                : isUpdater(operands[0]);
        for (int i = indirect ? 2 : 1; i < operands.length; i++) {
            if (operands[i] != null && !(operands[i] instanceof Integer)) {
                return true;
            }
        }
        return false;
    }

    /** The field or element that an atomic call accesses. Other code may access that of a handle plainly. */
    public static Object part(@Nullable Object[] operands) {
        if (!(operands[0] instanceof VarHandle handle)) {
            boolean isArray = operands[0] instanceof AtomicIntegerArray
                    || operands[0] instanceof AtomicLongArray
                    || operands[0] instanceof AtomicReferenceArray;
            return isArray && operands.length > 1 && operands[1] instanceof Integer index ? index : WHOLE;
        }
        if (handle.coordinateTypes().isEmpty()) {
            return WHOLE;
        }
        Object field = FIELDS.computeIfAbsent(handle, Operands::field);
        return operands.length > 2 && operands[2] instanceof Integer index && "_".equals(field) ? index : field;
    }

    /** A handle for the elements of arrays has the name "_". */
    private static Object field(VarHandle handle) {
        try {
            return handle.describeConstable()
                    .<Object>map(described -> described.constantName().intern())
                    .orElse(WHOLE);
        } catch (InternalError e) {
            // Some JDKs cannot describe a handle for an inherited field.
            return WHOLE;
        }
    }

    /** Whether turning this into text may read an atomic, or something else that is not understood. */
    public static boolean printingReads(@Nullable Object value) {
        return printingReads(value, DEEPEST);
    }

    private static boolean printingReads(@Nullable Object value, int depth) {
        if (value == null
                || value instanceof Integer
                || value instanceof String
                || value instanceof Thread
                || (value instanceof Immutable && !InstrumentingLoader.defined(value.getClass()))) {
            return false;
        }
        return switch (Jdk.kind(value)) {
            case VALUE, PLAIN -> depth == 0 || contents(value).anyMatch(part -> printingReads(part, depth - 1));
            case ATOMIC, VIEW, UNKNOWN -> true;
        };
    }

    /** The collections and builders of text inside a value, at any depth. */
    public static List<Object> nested(@Nullable Object value) {
        if (value == null || value instanceof Number || value instanceof String) {
            return List.of();
        }
        List<Object> found = new ArrayList<>(List.of(value));
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        for (int i = 0; i < found.size(); i++) {
            if (Jdk.kind(found.get(i)) != Jdk.Kind.UNKNOWN) {
                contents(found.get(i))
                        .filter(part -> part != null && seen.add(part))
                        .forEach(found::add);
            }
        }
        return found.stream()
                .skip(1)
                .filter(part -> part instanceof Collection || part instanceof Map || part instanceof StringBuilder)
                .toList();
    }

    private static Stream<?> contents(Object value) {
        if (value instanceof Record && InstrumentingLoader.defined(value.getClass())) {
            return Stream.of(value.getClass().getDeclaredFields())
                    .filter(field -> !Modifier.isStatic(field.getModifiers()))
                    .map(field -> read(field, value));
        } else if (value instanceof Object[] array) {
            return Arrays.stream(array);
        } else if (InstrumentingLoader.defined(value.getClass())) {
            return Stream.empty();
        } else if (value instanceof Map<?, ?> map) {
            return Stream.concat(map.keySet().stream(), map.values().stream());
        } else if (value instanceof Map.Entry<?, ?> entry) {
            return Stream.of(entry.getKey(), entry.getValue());
        } else if (value instanceof Optional<?> optional) {
            return optional.stream();
        }
        return value instanceof Collection<?> items ? items.stream() : Stream.empty();
    }

    public static @Nullable Object read(Field field, Object holder) {
        try {
            field.setAccessible(true);
            return field.get(holder);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }
}
