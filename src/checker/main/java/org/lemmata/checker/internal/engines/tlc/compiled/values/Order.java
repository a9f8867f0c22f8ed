package org.lemmata.checker.internal.engines.tlc.compiled.values;

/** TLC's equality and order. In both it is an error to compare values of different kinds, unless one is a model value. */
public final class Order {
    private Order() {}

    public static boolean equal(Val one, Val other) {
        return one == other || compare(one, other) == 0;
    }

    static int compare(Val one, Val other) {
        if (one == other) {
            return 0;
        }
        if (one instanceof Name name) {
            if (other instanceof Name second && name.isModelValue == second.isModelValue) {
                return Integer.compare(name.rank, second.rank);
            }
            if (name.isModelValue) {
                return -1;
            }
        } else if (one instanceof Int number && other instanceof Int second) {
            return Integer.compare(number.value, second.value);
        } else if (one instanceof Fn function && other instanceof Fn second) {
            return compareFunctions(function, second);
        } else if (one instanceof FiniteSet set && other instanceof FiniteSet second) {
            return compareSets(set.elements, second.elements);
        } else if (one instanceof Bool truth && other instanceof Bool second) {
            return Boolean.compare(truth.value, second.value);
        }
        if (Name.isModelValue(other)) {
            return 1;
        }
        throw new Undefined("values of different kinds are compared");
    }

    /** Whether TLC can compare a record with another function depends on how each was made, so none is compared here. */
    private static int compareFunctions(Fn one, Fn other) {
        int size = one.values.length;
        boolean sameKeys = one.keys == other.keys;
        if (!sameKeys && one.isRecord() != other.isRecord() && size > 0 && other.values.length > 0) {
            throw new Undefined("a record is compared with a function that is none");
        }
        int order = size - other.values.length;
        for (int i = 0; order == 0 && i < size; i++) {
            order = sameKeys ? 0 : compare(one.keys.elements[i], other.keys.elements[i]);
            order = order == 0 ? compare(one.values[i], other.values[i]) : order;
        }
        return order;
    }

    private static int compareSets(Val[] some, Val[] others) {
        int order = some.length - others.length;
        for (int i = 0; order == 0 && i < some.length; i++) {
            order = compare(some[i], others[i]);
        }
        return order;
    }
}
