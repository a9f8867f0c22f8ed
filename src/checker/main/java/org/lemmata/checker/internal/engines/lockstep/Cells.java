package org.lemmata.checker.internal.engines.lockstep;

import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.lemmata.checker.internal.base.instrument.Operands;

/** Something for each piece of memory. That is an object and its part: a field's name, an index, or {@link Operands#WHOLE}. */
final class Cells<T> {
    private final Supplier<T> empty;
    private IdentityHashMap<Object, Map<Object, T>> objects = new IdentityHashMap<>();

    Cells(Supplier<T> empty) {
        this.empty = empty;
    }

    void clear() {
        objects = new IdentityHashMap<>();
    }

    T at(Object object, Object part) {
        return objects.computeIfAbsent(object, unused -> new HashMap<>(4)).computeIfAbsent(part, unused -> empty.get());
    }

    Collection<T> overlapping(Object object, Object part) {
        Map<Object, T> parts = objects.getOrDefault(object, Map.of());
        if (part.equals(Operands.WHOLE)) {
            return parts.values();
        }
        T own = parts.get(part);
        T whole = parts.get(Operands.WHOLE);
        if (own == null) {
            return whole == null ? List.of() : List.of(whole);
        }
        return whole == null ? List.of(own) : List.of(own, whole);
    }
}
