package org.lemmata.checker.internal.engines.lockstep;

import java.util.List;
import java.util.stream.Stream;

/** What a run's lock-step checks, taken together, leave unshown. */
record Gaps(List<LockStepFigures> runs) {
    private static final String BRANCH = " (a branch)";

    static List<String> of(List<LockStepFigures> runs) {
        return runs.isEmpty() ? List.of() : new Gaps(runs).sentences();
    }

    private List<String> sentences() {
        List<String> unreached = runs.stream()
                .flatMap(run -> run.unreached().stream())
                .distinct()
                .filter(gap -> runs.stream().allMatch(run -> misses(run, gap)))
                .toList();
        List<String> withinSteps = runs.stream()
                .flatMap(run -> run.withinSteps().stream())
                .distinct()
                .toList();
        return Stream.of(
                        unreached.isEmpty()
                                ? "reached every line and branch of the algorithm."
                                : "never reached " + String.join(", ", unreached) + ".",
                        withinSteps.isEmpty()
                                ? ""
                                : "ran the accesses of " + String.join(", ", withinSteps)
                                        + " within steps, not as steps.")
                .filter(sentence -> !sentence.isEmpty())
                .map("Lock-step "::concat)
                .toList();
    }

    /** Two runs that each miss a branch of one line are taken to miss the same one. */
    private static boolean misses(LockStepFigures run, String gap) {
        return !run.sources().contains(gap.substring(0, gap.indexOf(':')))
                || run.unreached().contains(gap)
                || run.unreached().contains(gap.replace(BRANCH, ""));
    }
}
