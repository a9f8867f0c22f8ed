package org.lemmata.checker.internal.lockstep;

import static java.util.stream.Collectors.toSet;

import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;
import org.lemmata.checker.lockstep.LockStepHarness;

/**
 * One lock-step run, in a JVM of its own.
 *
 * @param mismatch the first, with the path to it
 */
public record LockStep(LockStepFigures figures, Optional<String> mismatch) {

    /**
     * Drives a harness over a graph.
     *
     * @param classes the project's compiled classes, with their sources beside them
     */
    public static LockStep run(Class<?> harnessType, Path classes, Path graphFile) throws Exception {
        List<String> algorithm = List.copyOf(create(harnessType).algorithm());
        if (algorithm.isEmpty()
                || !algorithm.stream()
                        .allMatch(name -> Files.exists(classes.resolve(name.replace('.', '/') + ".class")))) {
            throw new IllegalArgumentException(
                    "The algorithm must be one or more of the project's classes, not " + algorithm);
        }
        Coverage coverage = new Coverage();
        LockStepHarness harness =
                create(new InstrumentingLoader(classes, algorithm, coverage).loadClass(harnessType.getName()));
        Graph graph = new Graph(graphFile);
        harness.reset(new PrintedValue(graph.record(0)));
        Processes processes = new Processes(
                graph,
                Stream.of(harness.project().getClass().getRecordComponents())
                        .map(RecordComponent::getName)
                        .collect(toSet()));
        Driver driver = new Driver(graph, processes, harness, new Marks(classes));

        long start = System.nanoTime();
        Optional<String> mismatch = Optional.empty();
        try {
            new Scheduler(processes.count(), driver).run();
        } catch (CompletionException e) {
            if (!(e.getCause() instanceof Mismatch found)) {
                throw e;
            }
            mismatch = Optional.of(driver.explain(found));
        }
        double seconds = (System.nanoTime() - start) / 1e9;

        List<String> unreached = mismatch.isPresent() ? List.of() : coverage.unreached(classes, algorithm);
        List<String> withinSteps = Hooks.WITHIN_STEPS.stream()
                .map(file -> file.substring(file.lastIndexOf('/') + 1))
                .toList();
        return new LockStep(
                new LockStepFigures(
                        graph.expandedStates(),
                        graph.edges(),
                        driver.covered(),
                        driver.steps(),
                        seconds,
                        algorithm.stream()
                                .map(name -> name.replaceFirst(".*\\.", "") + ".java")
                                .toList(),
                        unreached,
                        withinSteps),
                mismatch);
    }

    private static LockStepHarness create(Class<?> type) throws ReflectiveOperationException {
        return type.asSubclass(LockStepHarness.class).getConstructor().newInstance();
    }
}
