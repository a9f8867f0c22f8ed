package org.lemmata.checker.internal.engines.tlc.compiled.values;

import java.util.stream.IntStream;

/** An integer. As in TLC it has 32 bits, and to overflow them is an error. */
public final class Int extends Val {
    private static final int LEAST_KEPT = -128;
    private static final Int[] KEPT =
            IntStream.range(LEAST_KEPT, 16_384).mapToObj(Int::new).toArray(Int[]::new);

    final int value;

    private Int(int value) {
        super(mix(0x72_8000_0000L + value));
        this.value = value;
    }

    public static Int of(long value) {
        if (value >= LEAST_KEPT && value < LEAST_KEPT + KEPT.length) {
            return KEPT[(int) value - LEAST_KEPT];
        }
        if (value != (int) value) {
            throw new Undefined("an integer overflows");
        }
        return new Int((int) value);
    }

    @Override
    boolean hasContentOf(Val other) {
        return other instanceof Int number && number.value == value;
    }
}
