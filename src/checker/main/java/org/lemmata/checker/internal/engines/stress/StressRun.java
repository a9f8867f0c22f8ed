package org.lemmata.checker.internal.engines.stress;

import org.jetbrains.kotlinx.lincheck.execution.ExecutionScenario;
import org.lemmata.checker.internal.engines.api.Outcome;
import org.lemmata.checker.internal.engines.jvm.JavaResult;
import org.lemmata.checker.internal.engines.tlc.sequential.Trial;

/** Runs each scenario of a trial, up to the first history that the model does not allow. */
record StressRun(Class<?> type, Trial trial) {
    private static final int BATCH = 1_000;

    JavaResult run() throws Exception {
        String bounds = trial.bounds();
        long runs = 0;
        for (ExecutionScenario scenario : trial.scenarios()) {
            for (int left = trial.runs(); left > 0; left -= BATCH) {
                int size = Math.min(left, BATCH);
                runs += size;
                if (!new Batch(type, scenario, size)
                        .run().stream().allMatch(history -> trial.allows(scenario, history))) {
                    return trial.explained(new JavaResult(Outcome.FAIL, false, bounds, runs, ""));
                }
            }
        }
        return trial.explained(new JavaResult(Outcome.PASS, false, bounds, runs, ""));
    }
}
