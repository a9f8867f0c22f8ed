package org.lemmata.checker.internal.engines.explore.standin;

/** The native methods of {@link Object}. */
final class ObjectMethods {
    private ObjectMethods() {}

    static Object cloneOn(Object original) throws CloneNotSupportedException {
        if (!(original instanceof Cloneable)) {
            throw new CloneNotSupportedException();
        }
        Object copy = Primitives.blank(original);
        for (int i = 0; i < Primitives.size(original); i++) {
            Primitives.set(copy, i, Primitives.get(original, i));
        }
        return copy;
    }

    static void waitOn(Object monitor, long millis) {
        if (millis < 0) {
            throw new IllegalArgumentException("timeout value is negative");
        }
        Primitives.waitSet(monitor).await(monitor, millis > 0);
    }

    static void notifyOn(Object monitor) {
        Primitives.waitSet(monitor).wakeOne(monitor, false);
    }

    static void notifyAllOn(Object monitor) {
        Primitives.waitSet(monitor).wakeAll(monitor);
    }
}
