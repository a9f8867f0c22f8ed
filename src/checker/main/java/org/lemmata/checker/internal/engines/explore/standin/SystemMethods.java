package org.lemmata.checker.internal.engines.explore.standin;

/** {@link System#arraycopy}, as plain reads and writes. */
final class SystemMethods {
    private SystemMethods() {}

    static void arraycopy(Object from, int start, Object to, int target, int length) {
        boolean fit = from instanceof Object[]
                ? to instanceof Object[]
                : from.getClass().isArray() && from.getClass() == to.getClass();
        if (!fit) {
            throw new ArrayStoreException();
        }
        if ((start | target | length) < 0
                || length > Primitives.size(from) - start
                || length > Primitives.size(to) - target) {
            throw new ArrayIndexOutOfBoundsException();
        }
        for (int done = 0; done < length; done++) {
            int i = from == to && start < target ? length - 1 - done : done;
            Primitives.set(to, target + i, Primitives.get(from, start + i));
        }
    }
}
