package org.lemmata.harnesses.set;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.lemmata.harnesses.set.Operation.Kind;

/**
 * Decides whether the calls and returns on one key are linearizable, as {@code Linearizations.tla} does. A set's
 * history is linearizable if each key's is.
 */
public final class KeyHistory {
    private final @Nullable Kind[] pending;

    /**
     * The possible linearizations, each as a number. Its lowest bit says whether the key is present after it. Each
     * thread then has two: whether its pending operation has taken effect, and with what result.
     */
    private BitSet possible = new BitSet();

    public KeyHistory(int threads, boolean present) {
        pending = new Kind[threads];
        possible.set(present ? 1 : 0);
    }

    public void call(int thread, Kind kind) {
        pending[thread] = kind;
    }

    /** Returns whether the history is still linearizable. */
    public boolean returns(int thread, boolean result) {
        BitSet left = new BitSet();
        // Taking effect makes a number greater, so one pass in order reaches every extension.
        for (int way = possible.nextSetBit(0); way >= 0; way = possible.nextSetBit(way + 1)) {
            for (int other = 0; other < pending.length; other++) {
                if (pending[other] != null && (way & effect(other, false)) == 0) {
                    possible.set(extended(way, other));
                }
            }
            if ((way & effect(thread, true)) == effect(thread, result)) {
                left.set(way - effect(thread, result));
            }
        }
        pending[thread] = null;
        possible = left;
        return !left.isEmpty();
    }

    private int extended(int way, int thread) {
        boolean present = (way & 1) != 0;
        Kind kind = pending[thread];
        boolean result = kind == Kind.ADD ? !present : present;
        boolean after = kind == Kind.ADD || (kind == Kind.CONTAINS && present);
        return (way & ~1) + effect(thread, result) + (after ? 1 : 0);
    }

    private static int effect(int thread, boolean result) {
        return (result ? 3 : 1) << (1 + 2 * thread);
    }
}
