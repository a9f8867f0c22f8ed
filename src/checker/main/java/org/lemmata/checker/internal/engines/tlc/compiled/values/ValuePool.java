package org.lemmata.checker.internal.engines.tlc.compiled.values;

import org.jspecify.annotations.Nullable;

/**
 * Values that have lately been seen. One of these in place of an equal one takes no more room, and is quicker to compare
 * with what is remembered. Threads share it without locks, since any value will do for an equal one.
 */
public final class ValuePool {
    private final @Nullable Val[] values;

    public ValuePool(int bits) {
        this.values = new Val[1 << bits];
    }

    /** An equal value. If it is new, the entries of a function are replaced in the same way. */
    public Val shared(Val value) {
        if (!(value instanceof Fn || value instanceof FiniteSet)) {
            return value;
        }
        Val known = known(value);
        if (known != null) {
            return known;
        }
        if (value instanceof Fn function) {
            for (int i = 0; i < function.values.length; i++) {
                Val entry = shared(function.values[i]);
                if (entry != function.values[i]) {
                    function.values[i] = entry;
                }
            }
        }
        values[index(value)] = value;
        return value;
    }

    /** The same, for a value whose entries are shared already. */
    public Val sharedAtTop(Val value) {
        Val known = known(value);
        if (known != null) {
            return known;
        }
        values[index(value)] = value;
        return value;
    }

    private @Nullable Val known(Val value) {
        Val known = values[index(value)];
        return known != null && Val.same(known, value) ? known : null;
    }

    private int index(Val value) {
        return (int) value.hash & (values.length - 1);
    }
}
