package org.lemmata.harnesses.iteration;

import java.util.ArrayList;
import java.util.List;

/**
 * What the trees promise of an iteration. The scenario says which keys are there, since a harness that kept track of
 * that would order the threads' accesses, and could hide a fault.
 */
final class WeakConsistency {
    private WeakConsistency() {}

    /**
     * Iterates once, and throws an {@link AssertionError} if a promise is broken.
     *
     * @param always the keys that are present throughout
     * @param sometimes those that other threads add or remove meanwhile
     */
    static void check(Iterable<Integer> keys, List<Integer> always, List<Integer> sometimes) {
        List<Integer> seen = new ArrayList<>();
        for (int key : keys) {
            if (!seen.isEmpty() && key <= seen.get(seen.size() - 1)) {
                throw new AssertionError("The iterator returns " + key + " after " + seen);
            }
            if (!always.contains(key) && !sometimes.contains(key)) {
                throw new AssertionError("The iterator returns " + key + ", which was absent throughout");
            }
            seen.add(key);
        }
        for (int key : always) {
            if (!seen.contains(key)) {
                throw new AssertionError("The iterator misses " + key + ", which was present throughout");
            }
        }
    }
}
