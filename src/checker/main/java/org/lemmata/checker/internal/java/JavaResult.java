package org.lemmata.checker.internal.java;

import org.lemmata.checker.internal.process.Outcome;

/**
 * What one Java check showed.
 *
 * @param bounds what it tried
 * @param runs how many interleavings or tests ran
 * @param detail why the outcome is not a pass
 */
public record JavaResult(Outcome outcome, boolean exhaustive, String bounds, long runs, double seconds, String detail) {

    static JavaResult inconclusive(String reason) {
        return new JavaResult(Outcome.INCONCLUSIVE, false, "not run to its end", 0, 0, reason);
    }

    JavaResult taking(double time) {
        return new JavaResult(outcome, exhaustive, bounds, runs, time, detail);
    }
}
