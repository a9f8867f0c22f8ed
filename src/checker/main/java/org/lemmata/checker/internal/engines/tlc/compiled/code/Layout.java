package org.lemmata.checker.internal.engines.tlc.compiled.code;

import org.jspecify.annotations.Nullable;

/**
 * The slots of a frame. Slot 0 has the frame in which an operator of a {@code LET} was defined. Slots are added while
 * code is compiled, so the size is asked only as it runs.
 */
final class Layout {
    private final int depth;
    private int size = 1;

    Layout(@Nullable Layout outer) {
        this.depth = outer == null ? 0 : outer.depth + 1;
    }

    /** Whether its code can see no other frame. */
    boolean isOutermost() {
        return depth == 0;
    }

    int newSlot() {
        return size++;
    }

    Object[] newFrame() {
        return new Object[size];
    }

    /** How many links lead from one of these frames to one of an enclosing layout. */
    int hopsTo(Layout outer) {
        return depth - outer.depth;
    }

    static Object[] up(Object[] frame, int hops) {
        Object[] outer = frame;
        for (int i = 0; i < hops; i++) {
            outer = (Object[]) outer[0];
        }
        return outer;
    }
}
