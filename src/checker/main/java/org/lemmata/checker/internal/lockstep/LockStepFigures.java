package org.lemmata.checker.internal.lockstep;

import java.util.List;

/**
 * How far a lock-step run got.
 *
 * @param states TLC's distinct states; 0 if it gave behaviours and not a whole graph
 * @param covered how many of the edges were taken
 * @param steps how many steps the Java took, with those that only led to a new edge
 * @param seconds of those steps alone
 * @param sources the algorithm's files
 * @param unreached the algorithm's lines and branches that no path reached
 * @param withinSteps the other sources whose accesses ran within steps
 */
public record LockStepFigures(
        long states,
        long edges,
        long covered,
        long steps,
        double seconds,
        List<String> sources,
        List<String> unreached,
        List<String> withinSteps) {}
