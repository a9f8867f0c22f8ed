package org.lemmata.structures.internal;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** The order of the keys in a tree. A sentinel or last leaf has the key null, above all others. */
public final class Order {
    private final Comparator<Object> comparator;
    private final boolean natural;

    @SuppressWarnings("unchecked") // As in any sorted collection, a key of the wrong type fails in the comparator.
    public Order(Comparator<?> comparator) {
        this.comparator = (Comparator<Object>) requireNonNull(comparator, "comparator");
        this.natural = comparator == Comparator.naturalOrder();
    }

    public static <T> Comparator<T> natural() {
        @SuppressWarnings("unchecked") // A key that is not comparable gets a ClassCastException when it is added.
        Comparator<T> natural = (Comparator<T>) Comparator.naturalOrder();
        return natural;
    }

    public int compare(Object key, @Nullable Object other) {
        return other == null ? -1 : comparator.compare(key, other);
    }

    /** What a search for this key may use of its {@link Abbreviation}: nothing, if the order is not the natural one. */
    public long abbreviate(@Nullable Object key) {
        return natural ? Abbreviation.of(key) : Abbreviation.NONE;
    }

    /** The same as without the abbreviations, but it seldom looks at the keys. */
    public int compare(Object key, long brief, @Nullable Object other, long otherBrief) {
        if (Abbreviation.decides(brief, otherBrief)) {
            return Long.compare(brief, otherBrief);
        }
        return compare(key, other);
    }

    /** Whether a key lies above a floor, which is below all keys if it is null. */
    public boolean isBelow(@Nullable Object floor, @Nullable Object key) {
        return floor == null || compare(floor, key) < 0;
    }

    /** Where a search goes from a branch with this key. */
    public Side side(Object key, long brief, @Nullable Object branchKey, long branchBrief) {
        return choose(key, brief, branchKey, branchBrief, Side.LEFT, Side.RIGHT);
    }

    /**
     * Whichever of a branch's links is on that side. A search for a random key turns unpredictably, and the compiler
     * makes this choice without a jump, which would be mispredicted at every second level.
     */
    public <T> T choose(Object key, long brief, @Nullable Object branchKey, long branchBrief, T left, T right) {
        if (Abbreviation.decides(brief, branchBrief)) {
            return brief <= branchBrief ? left : right;
        }
        return compare(key, branchKey) <= 0 ? left : right;
    }
}
