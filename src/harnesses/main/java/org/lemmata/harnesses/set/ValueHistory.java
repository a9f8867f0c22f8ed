package org.lemmata.harnesses.set;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lemmata.harnesses.set.Operation.Kind;

/**
 * Decides whether a finished history of one key of a map is linearizable. Each operation returns the value that the
 * key had, or 0. It is told that at the call, which rules out most orders at once.
 */
public final class ValueHistory {
    private final @Nullable Call[] pending;

    /** Each is the key's value in its upper half, and a bit for each thread whose pending call has taken effect. */
    private Set<Long> possible = new HashSet<>();

    /** An operation, with what it stores if it is an add, and what it returns. */
    public record Call(Kind kind, int value, int result) {}

    public ValueHistory(int threads, int value) {
        pending = new Call[threads];
        possible.add(way(value, 0));
    }

    public void call(int thread, Call call) {
        pending[thread] = call;
    }

    /** Returns whether the history is still linearizable. */
    public boolean returns(int thread) {
        Set<Long> left = new HashSet<>();
        Deque<Long> ways = new ArrayDeque<>(possible);
        while (!ways.isEmpty()) {
            long way = ways.remove();
            int value = (int) (way >> Integer.SIZE);
            int done = (int) way;
            if ((done & (1 << thread)) != 0) {
                left.add(way(value, done - (1 << thread)));
            }
            for (int other = 0; other < pending.length; other++) {
                Call call = pending[other];
                if (call != null && (done & (1 << other)) == 0 && call.result == value) {
                    int after = call.kind == Kind.ADD ? call.value : call.kind == Kind.REMOVE ? 0 : value;
                    long extended = way(after, done + (1 << other));
                    if (possible.add(extended)) {
                        ways.add(extended);
                    }
                }
            }
        }
        pending[thread] = null;
        possible = left;
        return !left.isEmpty();
    }

    private static long way(int value, int done) {
        return ((long) value << Integer.SIZE) + done;
    }
}
