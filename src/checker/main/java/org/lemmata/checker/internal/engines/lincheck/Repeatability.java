package org.lemmata.checker.internal.engines.lincheck;

import java.util.HashMap;
import java.util.Map;

/**
 * Lincheck numbers the switch points of one run and switches at those numbers in later ones, so it covers a scenario only
 * if the same schedule always gives the same run. State that outlives a run, or a real random seed, breaks that.
 */
final class Repeatability {
    private static final int MOST_REMEMBERED = 200_000;

    /** For the hash of a schedule, the switch point that it leads to. */
    private final Map<Long, Integer> reached = new HashMap<>();

    private long schedule;

    void startRun() {
        schedule = 0;
    }

    void passed(int thread, int switchPoint) {
        schedule = (Long.rotateLeft(schedule, 23) + thread + 1) * 0x9E3779B97F4A7C15L;
        Integer before =
                reached.size() < MOST_REMEMBERED ? reached.putIfAbsent(schedule, switchPoint) : reached.get(schedule);
        if (before != null && before != switchPoint) {
            throw new BlindSpot(
                    "one schedule gave two different runs, as it does when state outlives a run or depends on chance");
        }
    }
}
