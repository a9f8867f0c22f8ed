package org.lemmata.checker.internal.engines.tlc.compiled.code;

import org.jspecify.annotations.Nullable;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Val;

/**
 * One thread's last results of one operator, by its arguments and the variables that it can read. A new result takes the
 * place of an old one with the same index. To seek one costs about two misses of the processor's cache, so it times some
 * evaluations, and rests while that saves less.
 */
final class Memo {
    private static final int FEWEST_ROWS = 1 << 6;
    private static final int MOST_ROWS = 1 << 14;
    private static final int TRIAL = 1 << 11;
    private static final int REST = 64 * TRIAL;
    private static final int TIMED_ONE_IN = 32;
    private static final int NANOS_TO_SEEK = 200;

    private final Operator operator;
    private final int[] reads;

    /** Each row has the arguments, the variables and then the result. */
    private final int width;

    private long[] hashes = new long[FEWEST_ROWS];
    private @Nullable Val[] rows;
    private int misses;
    private int hitsInTrial;
    private int callsInTrial;
    private long nanosInTrial;
    private long resting;

    Memo(Operator operator) {
        this.operator = operator;
        this.reads = operator.layout.allReads();
        this.width = operator.arity + reads.length + 1;
        this.resting = operator.layout.mayBeRandom() ? Long.MAX_VALUE : 0;
        this.rows = new Val[FEWEST_ROWS * width];
    }

    /** The frame has the values of all arguments. */
    Val call(Object[] frame, Evaluation run) {
        if (resting > 0) {
            resting--;
            return operator.body.eval(frame, run);
        }
        if (++callsInTrial % TIMED_ONE_IN == 0) {
            return timed(frame, run);
        }
        long hash = 0;
        for (int i = 0; i < width - 1; i++) {
            Val key = key(i, frame, run);
            hash = (hash + (key == null ? 1 : key.hash)) * 0x9E3779B97F4A7C15L;
        }
        Val known = find(hash, frame, run);
        if (known != null) {
            hitsInTrial++;
            return known;
        }
        Val result = operator.body.eval(frame, run);
        keep(hash, frame, run, result);
        return result;
    }

    private Val timed(Object[] frame, Evaluation run) {
        long start = System.nanoTime();
        Val result = operator.body.eval(frame, run);
        nanosInTrial += System.nanoTime() - start;
        if (callsInTrial >= TRIAL) {
            long saved = nanosInTrial * TIMED_ONE_IN / TRIAL * hitsInTrial;
            resting = saved < (long) NANOS_TO_SEEK * TRIAL ? REST : 0;
            callsInTrial = 0;
            hitsInTrial = 0;
            nanosInTrial = 0;
        }
        return result;
    }

    private @Nullable Val key(int index, Object[] frame, Evaluation run) {
        if (index < operator.arity) {
            return (Val) frame[index + 1];
        }
        int read = reads[index - operator.arity];
        @Nullable Val[] state = read % 2 == 0 ? run.now : run.next;
        return read / 2 < state.length ? state[read / 2] : null;
    }

    private int row(long hash) {
        return (int) (hash >>> 40) & (hashes.length - 1);
    }

    private @Nullable Val find(long hash, Object[] frame, Evaluation run) {
        int row = row(hash);
        if (hashes[row] != hash) {
            return null;
        }
        for (int i = 0; i < width - 1; i++) {
            Val kept = rows[row * width + i];
            Val key = key(i, frame, run);
            if (kept != key && (kept == null || key == null || !Val.same(kept, key))) {
                return null;
            }
        }
        return rows[row * width + width - 1];
    }

    private void keep(long hash, Object[] frame, Evaluation run, Val result) {
        if (++misses > hashes.length / 2 && hashes.length < MOST_ROWS) {
            hashes = new long[hashes.length * 8];
            rows = new Val[hashes.length * width];
            misses = 0;
        }
        int row = row(hash);
        hashes[row] = hash;
        for (int i = 0; i < width - 1; i++) {
            rows[row * width + i] = key(i, frame, run);
        }
        rows[row * width + width - 1] = result;
    }
}
