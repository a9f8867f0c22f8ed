package org.lemmata.benchmarks.exhaustion;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jetbrains.kotlinx.lincheck.execution.ExecutionResult;
import org.jetbrains.kotlinx.lincheck.execution.ExecutionScenario;
import org.jetbrains.lincheck.datastructures.ModelCheckingOptions;
import org.jetbrains.lincheck.datastructures.verifier.LinearizabilityVerifier;
import org.jetbrains.lincheck.datastructures.verifier.Verifier;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.internal.engines.explore.Explored;
import org.lemmata.checker.internal.engines.explore.Explorer;
import org.lemmata.checker.lincheck.LincheckPlan;

/** What exhausts a scenario, again and again in this JVM. */
public enum Tool {
    /** Without our engine's audit, which costs time. It makes one check, as it instruments the classes anew for each. */
    LINCHECK {
        @Override
        List<Search> exhaust(Problem problem, int times) throws ClassNotFoundException {
            LincheckPlan plan = problem.plan(times);
            ModelCheckingOptions options = plan.options()
                    .iterations(0)
                    .invocationsPerIteration(plan.interleavings())
                    .sequentialSpecification(plan.specification())
                    .verifier(CountingVerifier.class);
            plan.scenarios().forEach(options::addCustomScenario);
            options.check(plan.subject());
            return CountingVerifier.SEARCHES;
        }
    },

    /** It keeps nothing from one search for the next, and so reads the classes each time. */
    EXPLORE {
        @Override
        List<Search> exhaust(Problem problem, int times) {
            List<Search> searches = new ArrayList<>();
            while (searches.size() < times) {
                Explored found =
                        Explorer.explore(problem.request(), ClassLoader.getSystemClassLoader(), Duration.ofHours(1));
                if (!found.exhaustive()) {
                    throw new IllegalStateException(found.detail());
                }
                searches.add(new Search(found.executions(), Instant.now()));
            }
            return searches;
        }
    };

    /** @param count of interleavings or executions */
    record Search(long count, Instant end) {}

    abstract List<Search> exhaust(Problem problem, int times) throws ClassNotFoundException;

    /** Public for Lincheck, which makes it by reflection, and can pass it nothing. */
    public static final class CountingVerifier implements Verifier {
        private static final List<Search> SEARCHES = new ArrayList<>();
        private static @Nullable ExecutionScenario current;

        private final Verifier verifier;

        public CountingVerifier(Class<?> specification) {
            verifier = new LinearizabilityVerifier(specification);
        }

        @Override
        public boolean verifyResults(ExecutionScenario scenario, ExecutionResult results) {
            boolean right = verifier.verifyResults(scenario, results);
            count(scenario);
            return right;
        }

        @SuppressWarnings("ReferenceEquality") // Each search has its own copy of the scenario.
        private static void count(ExecutionScenario scenario) {
            long before =
                    scenario == current ? SEARCHES.remove(SEARCHES.size() - 1).count() : 0;
            SEARCHES.add(new Search(before + 1, Instant.now()));
            current = scenario;
        }
    }
}
