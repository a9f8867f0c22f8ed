package org.lemmata.checker.internal.engines.tlc.compiled.values;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** A set, with its elements listed in TLC's order. */
public final class FiniteSet extends Val {
    /** TLC lists no larger one either. */
    static final int LARGEST = 1_000_000;

    static final long EMPTY_HASH = 0x2545F4914F6CDD1DL;

    private static final FiniteSet[] INDICES =
            IntStream.range(0, 64).mapToObj(size -> listed(1, size)).toArray(FiniteSet[]::new);

    private static final Map<List<Val>, FiniteSet> FIELDS = new ConcurrentHashMap<>();

    public static final FiniteSet EMPTY = INDICES[0];

    /** They must not be changed. */
    public final Val[] elements;

    /** Whether they are consecutive integers, and then the first. */
    final boolean isInterval;

    final int least;

    /** The elements are in order, each once. */
    FiniteSet(Val[] elements) {
        super(hash(elements));
        int size = elements.length;
        this.elements = elements;
        this.least = size > 0 && elements[0] instanceof Int first ? first.value : 1;
        this.isInterval = size == 0
                || (elements[0] instanceof Int
                        && elements[size - 1] instanceof Int last
                        && (long) last.value - least == size - 1);
    }

    /** Takes over the array. */
    public static FiniteSet of(Val... elements) {
        Arrays.sort(elements, Order::compare);
        int size = 0;
        for (Val element : elements) {
            if (size == 0 || !same(elements[size - 1], element)) {
                elements[size++] = element;
            }
        }
        return sorted(elements, size);
    }

    public static FiniteSet of(Collection<? extends Val> elements) {
        return of(elements.toArray(Val[]::new));
    }

    /** Of the first so many of these, which are in order, each once. */
    public static FiniteSet sorted(Val[] elements, int size) {
        return size == 0 ? EMPTY : new FiniteSet(size == elements.length ? elements : Arrays.copyOf(elements, size));
    }

    /** One object for equal sets of field names, so that records with the same fields are quick to compare. */
    public static FiniteSet shared(FiniteSet names) {
        return FIELDS.computeIfAbsent(List.of(names.elements), unused -> names);
    }

    static void forget() {
        FIELDS.clear();
    }

    public static FiniteSet interval(int least, int most) {
        return least == 1 && most >= 0 && most < INDICES.length ? INDICES[most] : listed(least, most);
    }

    private static FiniteSet listed(int least, int most) {
        Val[] elements = new Val[requireListable(Math.max(0, (long) most - least + 1))];
        Arrays.setAll(elements, i -> Int.of(least + i));
        return new FiniteSet(elements);
    }

    static int requireListable(long size) {
        if (size > LARGEST) {
            throw new Undefined("a set of more than a million elements would have to be listed");
        }
        return (int) size;
    }

    public boolean contains(Val value) {
        return indexOf(value) >= 0;
    }

    /** Negative if it is no element. It is an error if it cannot be compared with them. */
    int indexOf(Val value) {
        if (isInterval && value instanceof Int number) {
            long index = (long) number.value - least;
            return index >= 0 && index < elements.length ? (int) index : -1;
        }
        if (elements.length <= 16) {
            for (int i = 0; i < elements.length; i++) {
                if (elements[i] == value) {
                    return i;
                }
            }
            for (int i = 0; i < elements.length; i++) {
                if (same(elements[i], value)) {
                    return i;
                }
            }
        }
        return Arrays.binarySearch(elements, value, Order::compare);
    }

    private static long hash(Val[] elements) {
        long hash = EMPTY_HASH;
        for (Val element : elements) {
            hash += ofElement(element.hash);
        }
        return hash;
    }

    static long ofElement(long hash) {
        return mix(hash + EMPTY_HASH);
    }

    @Override
    boolean hasContentOf(Val other) {
        return other instanceof FiniteSet set && same(elements, set.elements);
    }
}
