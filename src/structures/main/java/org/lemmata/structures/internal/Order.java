package org.lemmata.structures.internal;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** The order of the keys in an external tree, whose last leaf has the key null, above all others. */
public final class Order {
    private final Comparator<Object> comparator;

    @SuppressWarnings("unchecked") // As in any sorted collection, a key of the wrong type fails in the comparator.
    public Order(Comparator<?> comparator) {
        this.comparator = (Comparator<Object>) requireNonNull(comparator, "comparator");
    }

    public static <T> Comparator<T> natural() {
        @SuppressWarnings("unchecked") // A key that is not comparable gets a ClassCastException when it is added.
        Comparator<T> natural = (Comparator<T>) Comparator.naturalOrder();
        return natural;
    }

    public int compare(Object key, @Nullable Object other) {
        return other == null ? -1 : comparator.compare(key, other);
    }

    /** Whether a key lies above a floor, which is below all keys if it is null. */
    public boolean isBelow(@Nullable Object floor, @Nullable Object key) {
        return floor == null || compare(floor, key) < 0;
    }

    /** Where a search goes from a branch with this key. */
    public Side side(Object key, Object branchKey) {
        return comparator.compare(key, branchKey) <= 0 ? Side.LEFT : Side.RIGHT;
    }
}
