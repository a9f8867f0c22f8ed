package org.lemmata.checker.internal.engines.tlc.values;

import org.jspecify.annotations.Nullable;
import tlc2.util.FP64;
import tlc2.value.ValueConstants;
import tlc2.value.impl.IntValue;
import tlc2.value.impl.IntervalValue;
import tlc2.value.impl.Reducible;
import tlc2.value.impl.SetEnumValue;
import tlc2.value.impl.Value;
import tlc2.value.impl.ValueEnumeration;

/** Faults in arithmetic. TLC's loops over an interval that ends at the largest integer wrap around (tlaplus issue 1433). */
public final class Numbers {
    private Numbers() {}

    /** The module Naturals rounds -1/2 up. */
    public static IntValue quotient(IntValue unusedResult, IntValue dividend, IntValue divisor) {
        return IntValue.gen(Math.toIntExact(Math.floorDiv((long) dividend.val, divisor.val)));
    }

    /** The counts in a bag would overflow in silence. */
    public static int sum(int count, int more) {
        return Math.addExact(count, more);
    }

    public static @Nullable ValueEnumeration elements(IntervalValue interval) {
        return !wraps(interval)
                ? null
                : new ValueEnumeration() {
                    private long next = interval.low;

                    @Override
                    public void reset() {
                        next = interval.low;
                    }

                    @Override
                    public @Nullable Value nextElement() {
                        return next > interval.high ? null : IntValue.gen((int) next++);
                    }
                };
    }

    public static @Nullable Value difference(IntervalValue interval, Value other) {
        return wraps(interval) ? listed(interval).diff(other) : null;
    }

    public static @Nullable Value intersection(IntervalValue interval, Value other) {
        return wraps(interval) ? listed(interval).cap(other) : null;
    }

    public static @Nullable Value union(IntervalValue interval, Value other) {
        return wraps(interval) && other instanceof Reducible ? listed(interval).cup(other) : null;
    }

    /** It must be that of the same set, listed. */
    public static long fingerprint(IntervalValue interval, long start) {
        int size = interval.size();
        long fingerprint = FP64.Extend(FP64.Extend(start, ValueConstants.SETENUMVALUE), size);
        for (int i = 0; i < size; i++) {
            fingerprint = FP64.Extend(FP64.Extend(fingerprint, ValueConstants.INTVALUE), interval.low + i);
        }
        return fingerprint;
    }

    private static boolean wraps(IntervalValue interval) {
        return interval.high == Integer.MAX_VALUE;
    }

    private static SetEnumValue listed(IntervalValue interval) {
        return (SetEnumValue) interval.toSetEnum();
    }
}
