package org.lemmata.checker.internal.engines.lockstep;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.internal.base.instrument.Access;
import org.lemmata.checker.internal.base.instrument.Operands;

/**
 * Finds data races on one path. A plain access runs with the step before it, but could as well come at any time until its
 * process next makes an atomic write. That changes nothing unless another process touches the same memory meanwhile.
 */
final class Races {

    /** For each process, the objects that it has touched since its last atomic write, and their parts. */
    private final List<IdentityHashMap<Object, Map<Object, Touch>>> open = new ArrayList<>();

    private record Touch(Access access, boolean writes) {}

    void clear() {
        open.clear();
    }

    void release(int process) {
        if (!of(process).isEmpty()) {
            open.set(process, new IdentityHashMap<>());
        }
    }

    /** @param part a field's name, an index, or {@link Operands#WHOLE} */
    void add(int process, Object object, Object part, boolean writes, Access access) {
        Map<Object, Touch> parts = of(process).computeIfAbsent(object, key -> new HashMap<>(4));
        Touch known = parts.get(part);
        if (known == null || (writes && !known.writes())) {
            parts.put(part, new Touch(access, writes));
        }
    }

    /** Another process's plain access with which this one would race, if there is one. */
    @Nullable
    Access rival(int process, Object object, Object part, boolean writes) {
        for (int other = 0; other < open.size(); other++) {
            Map<Object, Touch> parts = other == process ? null : open.get(other).get(object);
            if (parts != null) {
                for (Touch touch : overlapping(parts, part)) {
                    if (writes || touch.writes()) {
                        return touch.access();
                    }
                }
            }
        }
        return null;
    }

    private static Iterable<Touch> overlapping(Map<Object, Touch> parts, Object part) {
        if (part.equals(Operands.WHOLE)) {
            return parts.values();
        }
        List<Touch> touches = new ArrayList<>();
        for (Object key : List.of(part, Operands.WHOLE)) {
            if (parts.containsKey(key)) {
                touches.add(parts.get(key));
            }
        }
        return touches;
    }

    private IdentityHashMap<Object, Map<Object, Touch>> of(int process) {
        while (open.size() <= process) {
            open.add(new IdentityHashMap<>());
        }
        return open.get(process);
    }
}
