package org.lemmata.checker.internal.engines.explore.vm;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/** Converts between the interpreter's values and real ones. */
final class Values {
    private Values() {}

    static boolean isReference(Type type) {
        return type.getSort() >= Type.ARRAY;
    }

    static @Nullable Object zero(Type type) {
        return isReference(type) ? null : convert(0, type);
    }

    /** A number, boolean or character as a value of a primitive type. For any other type it stays as it is. */
    static @Nullable Object convert(@Nullable Object value, Type type) {
        if (isReference(type) || type.getSort() == Type.VOID) {
            return value;
        }
        Number number;
        if (value instanceof Boolean truth) {
            number = truth ? 1 : 0;
        } else if (value instanceof Character letter) {
            number = (int) letter;
        } else if (value instanceof Number given) {
            number = given;
        } else {
            throw new Thrown(value == null ? NullPointerException.class : ClassCastException.class, null);
        }
        return switch (type.getSort()) {
            case Type.LONG -> (Object) number.longValue();
            case Type.FLOAT -> (Object) number.floatValue();
            case Type.DOUBLE -> (Object) number.doubleValue();
            case Type.BYTE -> (Object) (int) number.byteValue();
            case Type.SHORT -> (Object) (int) number.shortValue();
            case Type.CHAR -> (Object) (int) (char) number.intValue();
            default -> (Object) number.intValue();
        };
    }

    /** A value of a type, in the box that Java has for that type. */
    static @Nullable Object box(@Nullable Object value, Type type) {
        if (!(value instanceof Integer number)) {
            return value;
        }
        return switch (type.getSort()) {
            case Type.BOOLEAN -> (Object) (number != 0);
            case Type.CHAR -> (Object) (char) number.intValue();
            case Type.BYTE -> (Object) number.byteValue();
            case Type.SHORT -> (Object) number.shortValue();
            default -> value;
        };
    }

    /** Whether a reference is a real object, which never changes. */
    static boolean isReal(@Nullable Object value) {
        return value instanceof String
                || value instanceof Number
                || value instanceof Boolean
                || value instanceof Character;
    }

    /** How a result is written, if it is null or a real object. */
    static Optional<String> text(@Nullable Object value) {
        if (value instanceof String string) {
            return Optional.of(
                    '"' + string.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"');
        }
        if (value instanceof Character) {
            return Optional.of("'" + value + "'");
        }
        return value == null || isReal(value) ? Optional.of(String.valueOf(value)) : Optional.empty();
    }

    static Object notNull(@Nullable Object value) {
        if (value == null) {
            throw new Thrown(NullPointerException.class, null);
        }
        return value;
    }

    static HeapObject object(@Nullable Object value) {
        if (notNull(value) instanceof HeapObject object) {
            return object;
        }
        throw new Unsupported("the fields of an object that the JVM keeps");
    }
}
