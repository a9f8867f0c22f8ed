package org.lemmata.checker.internal.engines.junit;

import static java.util.stream.Collectors.joining;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectMethod;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;
import org.lemmata.checker.internal.engines.api.Outcome;
import org.lemmata.checker.internal.engines.jvm.JavaResult;

/** Runs one JUnit test method, which may stand for several tests. It is a sample of behaviours, never a search. */
final class JUnitRun {
    private JUnitRun() {}

    static JavaResult run(Class<?> type, String name) {
        try (StrayFailures strays = StrayFailures.watch()) {
            TestExecutionSummary summary = execute(type, name);
            Optional<Thread> unfinished = strays.awaitThreads();
            JavaResult result = judge(summary, strays);
            return unfinished
                    .map(thread -> result.sampled("the test left the thread " + thread.getName() + " running"))
                    .orElse(result);
        }
    }

    private static TestExecutionSummary execute(Class<?> type, String name) {
        SummaryGeneratingListener listener = new SummaryGeneratingListener();
        LauncherFactory.create()
                .execute(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(Stream.of(type.getDeclaredMethods())
                                        .filter(method -> method.getName().equals(name))
                                        .map(method -> selectMethod(type, method))
                                        .toList())
                                .build(),
                        listener);
        return listener.getSummary();
    }

    private static JavaResult judge(TestExecutionSummary summary, StrayFailures strays) {
        long ran = summary.getTestsStartedCount();
        String bounds = ran + (ran == 1 ? " test" : " tests");
        List<Throwable> thrown = summary.getFailures().stream()
                .map(TestExecutionSummary.Failure::getException)
                .toList();
        Optional<String> failure = thrown.stream()
                .filter(JUnitRun::isEvidence)
                .findFirst()
                .map(JUnitRun::describe)
                .or(() -> strays.certain()
                        .filter(stray -> isEvidence(stray.thrown()))
                        .map(JUnitRun::describe));
        if (failure.isPresent()) {
            return new JavaResult(Outcome.FAIL, false, bounds, ran, failure.get());
        }
        if (!thrown.isEmpty()) {
            return JavaResult.inconclusive(describe(thrown.get(0)));
        }
        Optional<StrayFailures.Failure> doubt = strays.certain().or(strays::doubtful);
        if (doubt.isPresent()) {
            return JavaResult.inconclusive("the test took no notice of a failure " + describe(doubt.get()));
        }
        boolean whole = summary.getContainersAbortedCount() + summary.getContainersSkippedCount() == 0;
        return whole && ran > 0 && summary.getTestsSucceededCount() == summary.getTestsFoundCount()
                ? new JavaResult(Outcome.PASS, false, bounds, ran, "")
                : JavaResult.inconclusive("it is not a test, or was disabled or aborted");
    }

    /** Running out of time, memory or disk, or a test that is set up wrongly, says nothing of the algorithm. */
    private static boolean isEvidence(Throwable thrown) {
        return Stream.iterate(thrown, cause -> cause != null, Throwable::getCause)
                .limit(20)
                .noneMatch(cause -> cause instanceof TimeoutException
                        || cause instanceof OutOfMemoryError
                        || cause instanceof LinkageError
                        || cause instanceof org.junit.platform.commons.JUnitException
                        || String.valueOf(cause.getMessage())
                                .matches("(?s).*(execution (timed out|exceeded timeout)|No space left on device).*"));
    }

    private static String describe(StrayFailures.Failure failure) {
        return "in the thread " + failure.thread().getName() + ": " + describe(failure.thrown());
    }

    private static String describe(Throwable thrown) {
        return thrown
                + Stream.of(thrown.getStackTrace())
                        .filter(frame ->
                                !frame.getClassName().matches("(java|jdk|org\\.junit|org\\.lemmata\\.checker)\\..*"))
                        .limit(4)
                        .map(frame -> "\n  at " + frame)
                        .collect(joining());
    }
}
