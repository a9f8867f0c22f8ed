package org.lemmata.structures.internal;

import org.jspecify.annotations.Nullable;

/**
 * The start of a key as a number, which a node keeps beside its key. Most comparisons then need not fetch the key, which
 * would be a second cache miss at each level of a search. Integers, longs and strings have one, in their natural order.
 */
public final class Abbreviation {
    /** That of any other key. */
    static final long NONE = 0;

    /** The two bits above these say which class the key has, since keys of different classes must not compare. */
    private static final int BITS = 61;

    private static final long HALF = 1L << (BITS - 1);
    private static final int CHARACTERS = 7;

    private Abbreviation() {}

    public static long of(@Nullable Object key) {
        if (key instanceof Integer number) {
            return (1L << BITS) + HALF + number;
        }
        if (key instanceof Long number) {
            return (2L << BITS) + HALF + Math.max(-HALF, Math.min(HALF - 1, number));
        }
        return key instanceof String text ? (3L << BITS) + start(text) : NONE;
    }

    /** A character that needs more than a byte is the greatest, and ends it. */
    private static long start(String text) {
        long start = 0;
        int character = 0;
        for (int i = 0; i < CHARACTERS; i++) {
            if (character != 0xff) {
                character = i < text.length() ? Math.min(text.charAt(i), 0xff) : 0;
            }
            start = (start << 8) | character;
        }
        return start;
    }

    /** Whether the keys are in the order of their abbreviations. If not, only the keys can tell. */
    static boolean decides(long one, long other) {
        return one != other && (one ^ other) >>> BITS == 0;
    }
}
