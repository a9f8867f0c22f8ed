package org.lemmata.checker.internal.engines.tlc.compiled.code;

/** Whether one {@link Memo} has lately saved one thread more time than it cost. While it has not, the thread does without. */
final class Payoff {
    private static final int TRIAL = 1 << 11;
    private static final int SHORTEST_REST = 4 * TRIAL;
    private static final int LONGEST_REST = 128 * TRIAL;
    private static final long NANOS_OF_A_QUESTION = 35;

    /** What is kept also costs time later, in the garbage collector. */
    private static final int WEIGHT_OF_KEEPING = 3;

    private int rest = SHORTEST_REST;
    private int resting;
    private int calls;
    private int misses;
    private long nanosEvaluating;
    private long nanosSpent;

    /** Is asked once for each call. */
    boolean isWorthSeeking() {
        if (resting > 0) {
            resting--;
            return false;
        }
        if (++calls == TRIAL) {
            judge();
        }
        return true;
    }

    void asked(int questions) {
        nanosSpent += questions * NANOS_OF_A_QUESTION;
    }

    void missed(long nanosToEvaluate, long nanosToKeep) {
        misses++;
        nanosEvaluating += nanosToEvaluate;
        nanosSpent += WEIGHT_OF_KEEPING * nanosToKeep;
    }

    /** To note what is read takes about a third of an evaluation's time, and a hit saves only the rest. */
    private void judge() {
        boolean pays =
                misses == 0 || nanosEvaluating / misses * (calls - misses) * 2 / 3 > nanosSpent + nanosEvaluating / 3;
        resting = pays ? 0 : rest;
        rest = pays ? SHORTEST_REST : Math.min(2 * rest, LONGEST_REST);
        calls = 0;
        misses = 0;
        nanosEvaluating = 0;
        nanosSpent = 0;
    }
}
