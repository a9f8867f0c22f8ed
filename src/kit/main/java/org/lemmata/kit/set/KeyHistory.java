package org.lemmata.kit.set;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lemmata.kit.set.Operation.Kind;

/**
 * Decides whether the calls and returns on one key of a set or map are linearizable, as {@code Linearizations.tla} does.
 * The whole history is linearizable if each key's is. An operation finds the value that the key has, which is 0 if the key
 * is absent. A set is a map in which every value is 1.
 */
public final class KeyHistory {
    static final int MOST_THREADS = 15;

    private final @Nullable Call[] pending;

    /**
     * The possible linearizations, in order, each as a number. Its lower half is the key's value after it. Above that each
     * thread has two bits: whether its pending call has taken effect, and whether that found the key. Java PathFinder
     * matches states by their objects, so one set of linearizations must have one form.
     */
    private long[] possible;

    /** If it is {@code foretold}, it can take effect only where it finds {@code found}. */
    private record Call(Kind kind, int value, boolean foretold, int found) {}

    /** For at most 15 threads, which are numbered from 0, and a key that starts with this value. */
    public KeyHistory(int threads, int value) {
        if (threads < 1 || threads > MOST_THREADS) {
            throw new IllegalArgumentException("A history has 1 to " + MOST_THREADS + " threads, not " + threads);
        }
        pending = new Call[threads];
        possible = new long[] {Integer.toUnsignedLong(value)};
    }

    /** A call on a set, whose result is not yet known. */
    public void call(int thread, Kind kind) {
        start(thread, new Call(kind, 1, false, 0));
    }

    /**
     * A call in a history that has ended. Knowing its result rules out most orders at once.
     *
     * @param value what it stores, if it is an add
     * @param found the value that it went on to find
     */
    public void call(int thread, Kind kind, int value, int found) {
        start(thread, new Call(kind, value, true, found));
    }

    private void start(int thread, Call call) {
        if (pending[thread] != null) {
            throw new IllegalStateException("The last call of thread " + thread + " has not returned");
        }
        pending[thread] = call;
    }

    /**
     * Returns whether the history is still linearizable. Once it is not, it never is again.
     *
     * @param present whether the thread's call found the key
     */
    public boolean returns(int thread, boolean present) {
        long[] ways = possible;
        long[] left = {};
        // Taking effect makes a number greater, so one pass in order reaches every extension.
        for (int i = 0; i < ways.length; i++) {
            long way = ways[i];
            for (int other = 0; other < pending.length; other++) {
                Call call = pending[other];
                if (call != null && (way & effect(other, false)) == 0 && (!call.foretold || call.found == (int) way)) {
                    ways = with(ways, extended(way, other, call));
                }
            }
            if ((way & effect(thread, true)) == effect(thread, present)) {
                left = with(left, way - effect(thread, present));
            }
        }
        pending[thread] = null;
        possible = left;
        return left.length > 0;
    }

    private static long extended(long way, int thread, Call call) {
        int found = (int) way;
        int after = call.kind == Kind.ADD ? call.value : call.kind == Kind.REMOVE ? 0 : found;
        return way - Integer.toUnsignedLong(found) + Integer.toUnsignedLong(after) + effect(thread, found != 0);
    }

    private static long effect(int thread, boolean present) {
        return (present ? 3L : 1L) << (Integer.SIZE + 2 * thread);
    }

    private static long[] with(long[] sorted, long way) {
        int place = -Arrays.binarySearch(sorted, way) - 1;
        if (place < 0) {
            return sorted;
        }
        long[] more = Arrays.copyOf(sorted, sorted.length + 1);
        System.arraycopy(sorted, place, more, place + 1, sorted.length - place);
        more[place] = way;
        return more;
    }
}
