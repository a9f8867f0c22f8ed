package org.lemmata.checker.internal.engines.lincheck;

import java.lang.reflect.Method;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jetbrains.kotlinx.lincheck.execution.ExecutionResult;
import org.jetbrains.kotlinx.lincheck.execution.ExecutionResultKt;
import org.jetbrains.kotlinx.lincheck.execution.ExecutionScenario;
import org.jetbrains.kotlinx.lincheck.util.ExceptionResult;
import org.jetbrains.lincheck.LincheckAssertionError;
import org.jetbrains.lincheck.datastructures.ModelCheckingOptions;
import org.jetbrains.lincheck.datastructures.verifier.LinearizabilityVerifier;
import org.jetbrains.lincheck.datastructures.verifier.Verifier;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.internal.engines.api.Outcome;
import org.lemmata.checker.internal.engines.jvm.AssertionWatch;
import org.lemmata.checker.internal.engines.jvm.JavaResult;
import org.lemmata.checker.lincheck.LincheckPlan;

/**
 * Runs one {@link LincheckPlan}. Lincheck says neither how much it tried nor what it could not see, so its verifier is made
 * to count, and a {@link SearchAudit} follows it.
 */
public final class LincheckRun {
    /** Lincheck makes the verifier, and can pass it nothing. */
    private static @Nullable LincheckRun current;

    static {
        LincheckAgent.install();
    }

    private final LincheckPlan plan;
    private final SearchAudit audit;
    private final Optional<Verifier> judge;
    private final IdentityHashMap<ExecutionScenario, Integer> runs = new IdentityHashMap<>();
    private Optional<Error> thrown = Optional.empty();
    private final LincheckAsserts asserts = new LincheckAsserts();
    private Optional<AssertionError> falseAssert = Optional.empty();
    private String explanation = "";

    private LincheckRun(LincheckPlan plan, SearchAudit audit, Optional<Verifier> judge) {
        this.judge = judge;
        this.plan = plan;
        this.audit = audit;
    }

    static JavaResult run(Class<?> type, String name) throws ReflectiveOperationException {
        Method method = type.getDeclaredMethod(name);
        method.setAccessible(true);
        return run((LincheckPlan) method.invoke(null));
    }

    static JavaResult run(LincheckPlan plan) {
        return run(plan, Optional.empty());
    }

    /** @param judge says which results are right, in place of the plan's sequential class */
    static JavaResult run(LincheckPlan plan, Optional<Verifier> judge) {
        try (SearchAudit audit = SearchAudit.start(plan)) {
            current = new LincheckRun(plan, audit, judge);
            AssertionWatch.sendTo(current.asserts);
            return current.check();
        } finally {
            AssertionWatch.sendTo(null);
        }
    }

    private JavaResult check() {
        List<ExecutionScenario> scenarios = plan.scenarios();
        ModelCheckingOptions options = plan.options()
                .iterations(0)
                .invocationsPerIteration(plan.interleavings())
                .sequentialSpecification(plan.specification())
                .verifier(CountingVerifier.class);
        scenarios.stream().distinct().forEach(options::addCustomScenario);
        int threads = scenarios.stream()
                .mapToInt(scenario -> scenario.getParallelExecution().size())
                .max()
                .orElse(0);
        String bounds = "%d %s of %d threads"
                .formatted(scenarios.size(), scenarios.size() == 1 ? "scenario" : "scenarios", threads);
        try {
            options.check(plan.subject());
        } catch (LincheckAssertionError e) {
            return failure(String.valueOf(e.getMessage()).strip(), bounds);
        } catch (Exception | AssertionError | ExceptionInInitializerError e) {
            // Lincheck gives up on a failure that it cannot repeat, as in a class's initialiser, and on a
            // constructor's.
            return falseAssert
                    .or(asserts::ofLatestRun)
                    .map(error -> new JavaResult(Outcome.FAIL, false, bounds, allRuns(), describe(error)))
                    .orElseGet(() -> JavaResult.inconclusive(
                            "it could not be run: " + Objects.requireNonNullElse(e.getCause(), e)));
        }
        if (scenarios.isEmpty() || !runs.keySet().containsAll(scenarios)) {
            return JavaResult.inconclusive(
                    scenarios.isEmpty() ? "the plan has no scenario" : "Lincheck did not run every scenario");
        }
        if (scenarios.stream().anyMatch(this::wasNotInterleaved)) {
            return JavaResult.inconclusive("Lincheck tried only one order of a scenario's threads, as it does when a"
                    + " loop in the initial part reaches loopIterationsBeforeThreadSwitch; raise that option");
        }
        // It stops short of the limit only when it has no interleaving left to try.
        boolean exhaustive = runs.values().stream().allMatch(count -> count < plan.interleavings());
        JavaResult pass = new JavaResult(Outcome.PASS, exhaustive, bounds, allRuns(), "");
        return audit.cause().map(pass::sampled).orElse(pass);
    }

    private JavaResult failure(String report, String bounds) {
        // A hang that Lincheck sees in its own schedule is a finding. One with a thread dump is its time-out.
        if (report.contains("see the thread dump") || report.contains("OutOfMemoryError")) {
            return JavaResult.inconclusive("Lincheck ran out of time or memory");
        }
        // It says the same of the checked code's exception, if that has no stack trace.
        if (falseAssert.isEmpty()
                && report.contains("caught a bug in Lincheck")
                && report.contains("\tat org.jetbrains.")) {
            return JavaResult.inconclusive(
                    "Lincheck itself failed: " + report.replaceFirst("(?s).*?stacktrace:\\s*", ""));
        }
        // A class that is missing or will not load says nothing of the algorithm.
        if (falseAssert.isEmpty()
                && thrown.filter(error ->
                                error instanceof LinkageError && !(error instanceof ExceptionInInitializerError))
                        .isPresent()) {
            return JavaResult.inconclusive("it could not be run: " + thrown.get());
        }
        String detail = explanation + report.replaceFirst("(?s)\\s*Detailed trace:.*", "");
        return new JavaResult(Outcome.FAIL, false, bounds, allRuns(), detail);
    }

    /** Any thread can go first, so two threads have two interleavings at least. */
    private boolean wasNotInterleaved(ExecutionScenario scenario) {
        return runs.getOrDefault(scenario, 0) == 1
                && plan.interleavings() > 1
                && scenario.getParallelExecution().size() > 1;
    }

    private long allRuns() {
        return runs.values().stream().mapToLong(Integer::longValue).sum();
    }

    private boolean verify(Verifier verifier, ExecutionScenario scenario, ExecutionResult results) {
        boolean right = isRight(judge.orElse(verifier), scenario, results);
        // The verifier tries the specification in wrong orders too, where its asserts may well be false.
        asserts.forget();
        return right;
    }

    private boolean isRight(Verifier verifier, ExecutionScenario scenario, ExecutionResult results) {
        ExecutionResult exact = audit.withExactClocks(results);
        if (runs.merge(scenario, 1, Integer::sum) == plan.interleavings()) {
            audit.stop();
        }
        // To Lincheck whatever is thrown is a result, and a right one if the specification throws it too.
        thrown = ExecutionResultKt.getAllResults(results).stream()
                .flatMap(result -> result instanceof ExceptionResult exception ? errorsIn(exception) : Stream.empty())
                .findFirst();
        Optional<AssertionError> failed = asserts.ofLatestRun();
        if (failed.isPresent()) {
            falseAssert = failed;
            explanation = describe(failed.get()) + "\n";
            return false;
        }
        if (thrown.isPresent()) {
            explanation = "An operation threw " + thrown.get() + "\n";
            return false;
        }
        if (verifier.verifyResults(scenario, exact)) {
            return true;
        }
        if (verifier.verifyResults(scenario, results)) {
            explanation =
                    "An operation ignores one that returned before its own first step, as the interleaving shows.\n";
        }
        return false;
    }

    private static String describe(AssertionError error) {
        return "The code threw " + error
                + Stream.of(error.getStackTrace())
                        .findFirst()
                        .map(frame -> "\n  at " + frame)
                        .orElse("");
    }

    private static Stream<Error> errorsIn(ExceptionResult result) {
        // The limit ends a chain of causes that is a cycle.
        return Stream.iterate(result.getThrowable(), Objects::nonNull, Throwable::getCause)
                .limit(100)
                .filter(Error.class::isInstance)
                .map(Error.class::cast);
    }

    /** Public for Lincheck, which makes it by reflection. */
    public static final class CountingVerifier implements Verifier {
        private final Verifier verifier;

        public CountingVerifier(Class<?> specification) {
            verifier = new LinearizabilityVerifier(specification);
        }

        @Override
        public boolean verifyResults(ExecutionScenario scenario, ExecutionResult results) {
            return Objects.requireNonNull(current).verify(verifier, scenario, results);
        }
    }
}
