package org.lemmata.structures.internal;

import org.jspecify.annotations.Nullable;

/**
 * The start of a key as a number, which a node keeps beside its key. Most comparisons then need not fetch the key, which
 * would be a second cache miss at each level of a search. Integers, longs and strings have one, in their natural order.
 */
public final class Abbreviation {
    /** The lowest bit says that it stands for more than one key. */
    private static final long PARTIAL = 1;

    /** That of any other key. */
    static final long NONE = PARTIAL;

    /** The two bits above these say which class the key has, since keys of different classes must not compare. */
    private static final int BITS = 61;

    private static final long HALF = 1L << (BITS - 2);
    private static final int CHARACTERS = 7;

    private Abbreviation() {}

    public static long of(@Nullable Object key) {
        if (key instanceof Integer number) {
            return pack(1, HALF + number, true);
        }
        if (key instanceof Long number) {
            long clamped = Math.max(-HALF, Math.min(HALF - 1, number));
            return pack(2, HALF + clamped, -HALF < clamped && clamped < HALF - 1);
        }
        return key instanceof String text ? pack(3, start(text), false) : NONE;
    }

    private static long pack(long type, long start, boolean whole) {
        return (type << BITS) | (start << 1) | (whole ? 0 : PARTIAL);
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

    /** Whether the keys compare as their abbreviations do. If not, only the keys can tell. */
    static boolean decides(long one, long other) {
        return (one ^ other) >>> BITS == 0 && ((one & PARTIAL) == 0 || one != other);
    }
}
