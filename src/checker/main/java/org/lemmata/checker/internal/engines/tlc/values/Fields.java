package org.lemmata.checker.internal.engines.tlc.values;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.lang.reflect.Field;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads fields that are private in some versions of TLC. */
final class Fields {
    private static final ClassValue<Map<String, Field>> DECLARED = new ClassValue<>() {
        @Override
        protected Map<String, Field> computeValue(Class<?> type) {
            Field[] fields = type.getDeclaredFields();
            Field.setAccessible(fields, true);
            return Stream.of(fields).collect(toMap(Field::getName, field -> field));
        }
    };

    private Fields() {}

    static @Nullable Object read(Object owner, String name) {
        try {
            return requireNonNull(DECLARED.get(owner.getClass()).get(name), name)
                    .get(owner);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }
}
