package org.lemmata.checker.internal.engines.explore.standin;

import java.util.Iterator;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes the result of a call as text, which is what gets compared. */
final class Results {
    private Results() {}

    static String text(@Nullable Object result) {
        String simple = Primitives.text(result);
        if (simple != null || result == null) {
            return String.valueOf(simple);
        } else if (result instanceof Enum<?> constant) {
            return constant.name();
        } else if (result instanceof Optional<?> optional) {
            return optional.isPresent() ? "Optional[" + text(optional.get()) + "]" : "Optional.empty";
        } else if (result instanceof OptionalInt || result instanceof OptionalLong || result instanceof StringBuilder) {
            return result.toString();
        } else if (result instanceof Map.Entry<?, ?> entry) {
            return text(entry.getKey()) + "=" + text(entry.getValue());
        } else if (result instanceof Map<?, ?> map) {
            return "{" + items(map.entrySet().iterator(), true) + "}";
        } else if (result instanceof Iterable<?> items) {
            return "[" + items(items.iterator(), result instanceof Set) + "]";
        } else if (result instanceof Iterator<?> items) {
            return "[" + items(items, false) + "]";
        } else if (result instanceof Record || result.getClass().isArray()) {
            Object parts = Primitives.list();
            for (int i = 0; i < Primitives.size(result); i++) {
                parts = Primitives.with(parts, text(Primitives.get(result, i)));
            }
            return (result instanceof Record ? result.getClass().getSimpleName() : "") + "["
                    + Primitives.join(parts, false) + "]";
        }
        Primitives.cannotSee(
                "whether two results of the class " + result.getClass().getName() + " are equal");
        return "an object";
    }

    private static String items(Iterator<?> items, boolean inAnyOrder) {
        Object texts = Primitives.list();
        while (items.hasNext()) {
            texts = Primitives.with(texts, text(items.next()));
        }
        return Primitives.join(texts, inAnyOrder);
    }
}
