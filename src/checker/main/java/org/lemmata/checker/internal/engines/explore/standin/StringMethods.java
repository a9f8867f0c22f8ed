package org.lemmata.checker.internal.engines.explore.standin;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The methods of {@link String} that look into other objects. */
final class StringMethods {
    private StringMethods() {}

    static String valueOf(@Nullable Object object) {
        return object == null ? "null" : object.toString();
    }

    static String valueOf(char[] letters) {
        String text = "";
        for (char letter : letters) {
            text = text.concat(String.valueOf(letter));
        }
        return text;
    }

    static String join(CharSequence separator, CharSequence[] parts) {
        return join(separator, Arrays.asList(parts));
    }

    static String join(CharSequence separator, Iterable<? extends CharSequence> parts) {
        StringJoinerStandIn joiner = new StringJoinerStandIn(separator);
        for (CharSequence part : parts) {
            joiner.add(part);
        }
        return joiner.toString();
    }

    static String format(String format, Object[] arguments) {
        return formatted(format, arguments);
    }

    static String formatted(String format, Object[] arguments) {
        Object values = Primitives.list();
        for (Object argument : arguments) {
            values = Primitives.with(values, Primitives.text(argument) != null ? argument : argument.toString());
        }
        return Primitives.format(values, format);
    }
}
