package org.lemmata.kit;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reaches private fields and constructors, so that the algorithms need no hooks. */
public final class Fields {
    private static final ClassValue<Map<String, Field>> DECLARED = new ClassValue<>() {
        @Override
        protected Map<String, Field> computeValue(Class<?> type) {
            if (type.getModule().isNamed()) {
                return Map.of(); // The JDK's own fields are closed.
            }
            Map<String, Field> fields = new HashMap<>(get(type.getSuperclass()));
            for (Field field : type.getDeclaredFields()) {
                field.setAccessible(true);
                fields.put(field.getName(), field);
            }
            return fields;
        }
    };

    private Fields() {}

    /** A missing field is a linkage error, which the checker takes for a harness out of date and not for a finding. */
    public static @Nullable Object readOrNull(Object object, String name) {
        try {
            return field(object, name).get(object);
        } catch (IllegalAccessException e) {
            throw new LinkageError(e.getMessage(), e);
        }
    }

    public static void write(Object object, String name, Object value) {
        try {
            field(object, name).set(object, value);
        } catch (IllegalAccessException e) {
            throw new LinkageError(e.getMessage(), e);
        }
    }

    private static Field field(Object object, String name) {
        Field field = DECLARED.get(object.getClass()).get(name);
        if (field == null) {
            throw new NoSuchFieldError(object.getClass().getName() + "." + name);
        }
        return field;
    }

    /** A class that is not public. Its name is written out where it is used, so that the cache can tell who uses it. */
    public interface Hidden {
        Class<?> load() throws ClassNotFoundException;
    }

    /** Calls the one constructor that has so many parameters. */
    public static Object make(Hidden type, @Nullable Object... arguments) {
        try {
            Constructor<?> chosen = null;
            for (Constructor<?> constructor : type.load().getDeclaredConstructors()) {
                if (constructor.getParameterCount() == arguments.length) {
                    if (chosen != null) {
                        throw new LinkageError("Both " + chosen + " and " + constructor + " could be meant");
                    }
                    chosen = constructor;
                }
            }
            if (chosen == null) {
                throw new NoSuchMethodError(
                        type.load().getName() + " has no constructor with " + arguments.length + " parameters");
            }
            chosen.setAccessible(true);
            return chosen.newInstance(arguments);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(String.valueOf(e.getCause() == null ? e : e.getCause()), e);
        }
    }

    public static Object read(Object object, String name) {
        return requireNonNull(readOrNull(object, name), name);
    }

    public static int readInt(Object object, String name) {
        return (int) read(object, name);
    }
}
