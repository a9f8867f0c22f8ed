package org.lemmata.checker.internal.engines.explore.graph;

import java.util.List;
import java.util.stream.IntStream;

/** Which calls of a scenario end before which begin. It is transitive, and never changes. A set of calls is a bit mask. */
public final class CallOrder {
    public static final int MOST_CALLS = Long.SIZE - 1;

    private final long[] before;

    private CallOrder(long[] before) {
        this.before = before;
    }

    /** The order that a scenario itself gives, if the threads have so many calls and the last comes after the others. */
    public static CallOrder of(List<Integer> calls) {
        long[] before = new long[calls.stream().mapToInt(count -> count).sum()];
        for (int thread = 0, first = 0; thread < calls.size(); first += calls.get(thread++)) {
            long others = thread == calls.size() - 1 ? 0 : (1L << first) - 1;
            for (int call = first; call < first + calls.get(thread); call++) {
                before[call] = ((1L << call) - 1) & ~others;
            }
        }
        return new CallOrder(before);
    }

    public int size() {
        return before.length;
    }

    public long before(int call) {
        return before[call];
    }

    public boolean has(int first, int second) {
        return (before[second] >> first & 1) != 0;
    }

    public CallOrder with(int first, int second) {
        long[] more = before.clone();
        for (int call = 0; call < more.length; call++) {
            if (call == second || has(second, call)) {
                more[call] |= before[first] | 1L << first;
            }
        }
        return new CallOrder(more);
    }

    public boolean contains(CallOrder other) {
        return IntStream.range(0, size()).allMatch(call -> (other.before[call] & ~before[call]) == 0);
    }
}
