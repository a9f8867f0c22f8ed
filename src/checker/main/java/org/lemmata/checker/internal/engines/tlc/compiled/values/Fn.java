package org.lemmata.checker.internal.engines.tlc.compiled.values;

import org.jspecify.annotations.Nullable;

/** A function, which is also what sequences and records are. Its hash is a sum over its entries, so a change is cheap. */
public final class Fn extends Val {
    static final long EMPTY_HASH = 0x6A09E667F3BCC909L;

    public final FiniteSet keys;

    /** In the order of the keys. They must not be changed. */
    public final Val[] values;

    /** Takes over the array. */
    public Fn(FiniteSet keys, Val[] values) {
        this(keys, values, hash(keys.elements, values));
    }

    private Fn(FiniteSet keys, Val[] values, long hash) {
        super(hash);
        this.keys = keys;
        this.values = values;
    }

    public static Fn sequence(Val... elements) {
        return new Fn(FiniteSet.interval(1, elements.length), elements);
    }

    /** The keys may come in any order, each once. */
    public static Fn of(Val[] keys, Val[] values) {
        FiniteSet domain = FiniteSet.of(keys.clone());
        if (domain.elements.length != keys.length) {
            throw new Undefined("a function is given one key twice");
        }
        Val[] ordered = new Val[values.length];
        for (int i = 0; i < keys.length; i++) {
            ordered[domain.indexOf(keys[i])] = values[i];
        }
        return new Fn(
                keys.length > 0 && Name.isString(domain.elements[0]) ? FiniteSet.shared(domain) : domain, ordered);
    }

    public boolean isSequence() {
        return keys.isInterval && keys.least == 1;
    }

    /** Whether TLC may hold it as a record. Model values sort first, so then all of its keys are strings. */
    public boolean isRecord() {
        return values.length > 0 && Name.isString(keys.elements[0]);
    }

    public Val apply(Val key) {
        return values[indexOf(key)];
    }

    /** Null where {@link #apply} is an error. */
    public @Nullable Val find(Val key) {
        try {
            int index = keys.indexOf(key);
            return index < 0 ? null : values[index];
        } catch (Undefined e) {
            return null;
        }
    }

    public int indexOf(Val key) {
        int index = keys.indexOf(key);
        if (index < 0) {
            throw new Undefined("a function is applied to, or changed at, a key that it does not have");
        }
        return index;
    }

    public Fn with(int index, Val value) {
        if (values[index] == value) {
            return this;
        }
        long key = keys.elements[index].hash;
        Val[] changed = values.clone();
        changed[index] = value;
        return new Fn(keys, changed, hash - ofEntry(key, values[index].hash) + ofEntry(key, value.hash));
    }

    /** {@code this @@ other}. */
    public Fn over(Fn other) {
        FiniteSet all = Sets.union(keys, other.keys);
        Val[] merged = new Val[all.elements.length];
        int own = 0;
        int others = 0;
        for (int i = 0; i < merged.length; i++) {
            if (others < other.values.length && same(other.keys.elements[others], all.elements[i])) {
                merged[i] = other.values[others++];
            }
            if (own < values.length && same(keys.elements[own], all.elements[i])) {
                merged[i] = values[own++];
            }
        }
        return new Fn(all, merged);
    }

    private static long hash(Val[] keys, Val[] values) {
        long hash = EMPTY_HASH;
        for (int i = 0; i < keys.length; i++) {
            hash += ofEntry(keys[i].hash, values[i].hash);
        }
        return hash;
    }

    static long ofEntry(long key, long value) {
        return mix(key * 0x9E3779B97F4A7C15L + value);
    }

    @Override
    boolean hasContentOf(Val other) {
        return other instanceof Fn function && same(keys, function.keys) && same(values, function.values);
    }
}
