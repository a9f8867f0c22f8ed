package org.lemmata.structures.queue;

/** What one side of a ring keeps to itself. The padding keeps the other side's writes off its cache line. */
@SuppressWarnings("unused") // The JVM lays out fields of one size in their order.
final class Cursor {
    private int a0, a1, a2, a3, a4, a5, a6, a7, a8, a9, a10, a11, a12, a13, a14;

    /** The slot that this side uses next, or in a {@link BatchQueue} the first of its half. */
    int at;

    /** What it last read of the other side's progress. */
    int seen;

    /** How many slots it has used since it last told the other side. */
    int untold;

    private int z0, z1, z2, z3, z4, z5, z6, z7, z8, z9, z10, z11, z12, z13, z14;
}
