package org.lemmata.harnesses;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads private fields, so that the algorithms need no hooks. */
public final class Fields {
    private static final ClassValue<Map<String, Field>> DECLARED = new ClassValue<>() {
        @Override
        protected Map<String, Field> computeValue(Class<?> type) {
            Map<String, Field> fields =
                    new HashMap<>(type.getSuperclass() == null ? Map.of() : get(type.getSuperclass()));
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
        Field field = DECLARED.get(object.getClass()).get(name);
        if (field == null) {
            throw new NoSuchFieldError(object.getClass().getName() + "." + name);
        }
        try {
            return field.get(object);
        } catch (IllegalAccessException e) {
            throw new LinkageError(name, e);
        }
    }

    public static Object read(Object object, String name) {
        return requireNonNull(readOrNull(object, name), name);
    }

    public static int readInt(Object object, String name) {
        return (int) read(object, name);
    }
}
