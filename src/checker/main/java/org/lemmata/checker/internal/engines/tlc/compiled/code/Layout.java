package org.lemmata.checker.internal.engines.tlc.compiled.code;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The slots of a frame. Slot 0 has the frame in which an operator of a {@code LET} was defined. Slots are added while
 * code is compiled, so the size is asked only as it runs.
 */
final class Layout {
    private final int depth;
    private final Layout outermost;
    private int size = 1;

    /** Bit 2i is variable i, and bit 2i + 1 is that variable primed. */
    private final BitSet reads = new BitSet();

    private final Set<Layout> callees = new HashSet<>();
    private boolean isRandom;

    Layout(@Nullable Layout outer) {
        this.depth = outer == null ? 0 : outer.depth + 1;
        this.outermost = outer == null ? this : outer.outermost;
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

    void noteRead(int variable, boolean primed) {
        outermost.reads.set(2 * variable + (primed ? 1 : 0));
    }

    void noteCall(Layout callee) {
        outermost.callees.add(callee.outermost);
    }

    void noteRandom() {
        outermost.isRandom = true;
    }

    /** The variables that its code can read, itself or through any call, as those bits. */
    int[] allReads() {
        BitSet all = new BitSet();
        reached().forEach(layout -> all.or(layout.reads));
        return all.stream().toArray();
    }

    boolean mayBeRandom() {
        return reached().stream().anyMatch(layout -> layout.isRandom);
    }

    private Set<Layout> reached() {
        Set<Layout> seen = new HashSet<>(Set.of(outermost));
        for (Deque<Layout> pending = new ArrayDeque<>(seen); !pending.isEmpty(); ) {
            pending.remove().callees.stream().filter(seen::add).forEach(pending::add);
        }
        return seen;
    }
}
