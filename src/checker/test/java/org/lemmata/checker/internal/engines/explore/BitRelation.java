package org.lemmata.checker.internal.engines.explore;

import java.util.function.IntPredicate;

/** An immutable binary relation on the numbers below a size of at most 64. Bit b of row a says whether a relates to b. */
final class BitRelation {
    interface PairPredicate {
        boolean test(int a, int b);
    }

    private final long[] rows;

    private BitRelation(long[] rows) {
        this.rows = rows;
    }

    static BitRelation of(int size, PairPredicate related) {
        if (size > Long.SIZE) {
            throw new IllegalArgumentException("a relation on " + size + " elements does not fit");
        }
        long[] rows = new long[size];
        for (int a = 0; a < size; a++) {
            for (int b = 0; b < size; b++) {
                if (related.test(a, b)) {
                    rows[a] |= 1L << b;
                }
            }
        }
        return new BitRelation(rows);
    }

    /** Relates each member of a set to itself: [S] in the papers. */
    static BitRelation identity(int size, IntPredicate member) {
        return of(size, (a, b) -> a == b && member.test(a));
    }

    boolean has(int a, int b) {
        return (rows[a] & (1L << b)) != 0;
    }

    BitRelation or(BitRelation other) {
        long[] result = rows.clone();
        for (int a = 0; a < rows.length; a++) {
            result[a] |= other.rows[a];
        }
        return new BitRelation(result);
    }

    BitRelation and(BitRelation other) {
        long[] result = rows.clone();
        for (int a = 0; a < rows.length; a++) {
            result[a] &= other.rows[a];
        }
        return new BitRelation(result);
    }

    /** Composition: R ; S. */
    BitRelation then(BitRelation other) {
        long[] result = new long[rows.length];
        for (int a = 0; a < rows.length; a++) {
            for (long rest = rows[a]; rest != 0; rest &= rest - 1) {
                result[a] |= other.rows[Long.numberOfTrailingZeros(rest)];
            }
        }
        return new BitRelation(result);
    }

    BitRelation inverse() {
        long[] result = new long[rows.length];
        for (int a = 0; a < rows.length; a++) {
            for (long rest = rows[a]; rest != 0; rest &= rest - 1) {
                result[Long.numberOfTrailingZeros(rest)] |= 1L << a;
            }
        }
        return new BitRelation(result);
    }

    /** The reflexive closure: R?. */
    BitRelation optional() {
        long[] result = rows.clone();
        for (int a = 0; a < rows.length; a++) {
            result[a] |= 1L << a;
        }
        return new BitRelation(result);
    }

    /** The transitive closure: R+. */
    BitRelation repeated() {
        long[] result = rows.clone();
        for (int via = 0; via < rows.length; via++) {
            for (int a = 0; a < rows.length; a++) {
                if ((result[a] & (1L << via)) != 0) {
                    result[a] |= result[via];
                }
            }
        }
        return new BitRelation(result);
    }

    boolean isEmpty() {
        for (long row : rows) {
            if (row != 0) {
                return false;
            }
        }
        return true;
    }

    boolean isAcyclic() {
        BitRelation closure = repeated();
        for (int a = 0; a < rows.length; a++) {
            if (closure.has(a, a)) {
                return false;
            }
        }
        return true;
    }
}
