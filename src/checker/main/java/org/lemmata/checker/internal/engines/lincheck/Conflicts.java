package org.lemmata.checker.internal.engines.lincheck;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The accesses of one run, by object. An access without a switch point before it is harmless unless another thread uses
 * the same object and one of the two writes: only then can their order matter.
 */
final class Conflicts {
    /**
     * @param hiddenBy the code that made it, if that has no switch point
     * @param local whether Lincheck took the object for one that no other thread can reach
     */
    private record Access(
            Thread thread, boolean write, @Nullable String hiddenBy, boolean local) {
        /** Whether whatever conflicts with the other conflicts with this too. */
        boolean covers(Access other) {
            return thread.equals(other.thread)
                    && local == other.local
                    && (write || !other.write)
                    && (hiddenBy != null || other.hiddenBy == null);
        }
    }

    private final IdentityHashMap<Object, List<Access>> accesses = new IdentityHashMap<>();
    private final Predicate<Object> takenForLocal;

    Conflicts(Predicate<Object> takenForLocal) {
        this.takenForLocal = takenForLocal;
    }

    void seen(Object object, boolean write) {
        add(object, write, null);
    }

    void hidden(Object object, boolean write, Object code) {
        add(object, write, code.toString());
    }

    private void add(Object object, boolean write, @Nullable String hiddenBy) {
        Access access = new Access(Thread.currentThread(), write, hiddenBy, takenForLocal.test(object));
        List<Access> earlier = accesses.computeIfAbsent(object, key -> new ArrayList<>());
        for (Access other : earlier) {
            if (other.covers(access)) {
                return;
            }
        }
        earlier.add(access);
        if (!access.local) {
            // Lincheck saw the object published, which orders what its maker did before.
            earlier.removeIf(Access::local);
        }
        for (Access other : earlier) {
            if (!other.thread.equals(access.thread) && (other.write || access.write)) {
                refuseIfHidden(object, other, access);
            }
        }
    }

    private static void refuseIfHidden(Object object, Access one, Access other) {
        String code = one.hiddenBy != null ? one.hiddenBy : other.hiddenBy;
        String type = object.getClass().getSimpleName();
        if (code != null) {
            throw BlindSpot.inside(code + ", and two threads use the same " + type);
        }
        if (one.local) {
            throw new BlindSpot("two threads use the same " + type + ", which Lincheck takes for private to one");
        }
    }
}
