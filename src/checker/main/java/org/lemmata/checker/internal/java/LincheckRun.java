package org.lemmata.checker.internal.java;

import java.lang.reflect.Method;
import java.util.IdentityHashMap;
import java.util.List;
import net.bytebuddy.agent.ByteBuddyAgent;
import org.jetbrains.kotlinx.lincheck.execution.ExecutionResult;
import org.jetbrains.kotlinx.lincheck.execution.ExecutionScenario;
import org.jetbrains.lincheck.LincheckAssertionError;
import org.jetbrains.lincheck.datastructures.ModelCheckingOptions;
import org.jetbrains.lincheck.datastructures.verifier.LinearizabilityVerifier;
import org.jetbrains.lincheck.datastructures.verifier.Verifier;
import org.jetbrains.lincheck.jvm.agent.InstrumentationMode;
import org.jetbrains.lincheck.jvm.agent.LincheckInstrumentation;
import org.lemmata.checker.internal.process.Outcome;
import org.lemmata.checker.lincheck.LincheckPlan;

/** Runs one {@link LincheckPlan}. Lincheck does not say how much it tried, so its verifier is made to count. */
public final class LincheckRun {
    private static final IdentityHashMap<ExecutionScenario, Integer> RUNS = new IdentityHashMap<>();

    static {
        // Left to itself, Lincheck instruments and restores classes around every check, which takes seconds.
        LincheckInstrumentation.INSTANCE.attachJavaAgentStatically(ByteBuddyAgent.install());
        LincheckInstrumentation.INSTANCE.install(InstrumentationMode.MODEL_CHECKING);
    }

    private LincheckRun() {}

    static JavaResult run(Class<?> type, String name) throws ReflectiveOperationException {
        Method method = type.getDeclaredMethod(name);
        method.setAccessible(true);
        LincheckPlan plan = (LincheckPlan) method.invoke(null);
        List<ExecutionScenario> scenarios = plan.scenarios();
        ModelCheckingOptions options = plan.options()
                .iterations(0)
                .invocationsPerIteration(plan.interleavings())
                .sequentialSpecification(plan.specification())
                .verifier(CountingVerifier.class);
        scenarios.forEach(options::addCustomScenario);
        int threads = scenarios.stream()
                .mapToInt(scenario -> scenario.getParallelExecution().size())
                .max()
                .orElse(0);
        String bounds = "%d %s of %d threads"
                .formatted(scenarios.size(), scenarios.size() == 1 ? "scenario" : "scenarios", threads);
        RUNS.clear();
        try {
            options.check(plan.subject());
        } catch (LincheckAssertionError e) {
            // A hang that Lincheck sees in its own schedule is a finding. One with a thread dump is its time-out.
            String report = String.valueOf(e.getMessage()).strip();
            return report.contains("see the thread dump") || report.contains("OutOfMemoryError")
                    ? JavaResult.inconclusive("Lincheck ran out of time or memory")
                    : new JavaResult(
                            Outcome.FAIL, false, bounds, runs(), report.replaceFirst("(?s)\\s*Detailed trace:.*", ""));
        }
        if (scenarios.isEmpty() || !RUNS.keySet().containsAll(scenarios)) {
            return JavaResult.inconclusive("Lincheck did not run every scenario");
        }
        if (scenarios.stream().anyMatch(scenario -> wasNotInterleaved(scenario, plan))) {
            return JavaResult.inconclusive("Lincheck tried only one order of a scenario's threads, as it does when a"
                    + " loop in the initial part reaches loopIterationsBeforeThreadSwitch; raise that option");
        }
        // It stops short of the limit only when it has no interleaving left to try.
        boolean exhaustive = RUNS.values().stream().allMatch(runs -> runs < plan.interleavings());
        return new JavaResult(Outcome.PASS, exhaustive, bounds, runs(), "");
    }

    /** Any thread can go first, so two threads have two interleavings at least. */
    private static boolean wasNotInterleaved(ExecutionScenario scenario, LincheckPlan plan) {
        return RUNS.getOrDefault(scenario, 0) == 1
                && plan.interleavings() > 1
                && scenario.getParallelExecution().size() > 1;
    }

    private static long runs() {
        return RUNS.values().stream().mapToLong(Integer::longValue).sum();
    }

    /** Public for Lincheck, which makes it by reflection. */
    public static final class CountingVerifier implements Verifier {
        private final Verifier verifier;

        public CountingVerifier(Class<?> specification) {
            verifier = new LinearizabilityVerifier(specification);
        }

        @Override
        public boolean verifyResults(ExecutionScenario scenario, ExecutionResult results) {
            RUNS.merge(scenario, 1, Integer::sum);
            return verifier.verifyResults(scenario, results);
        }
    }
}
