package org.lemmata.checker.internal.engines.lockstep;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.instrument.Coverage;
import org.lemmata.checker.internal.base.instrument.InstrumentingLoader;
import org.lemmata.checker.internal.base.instrument.Role;
import org.lemmata.checker.lockstep.LockStepHarness;

/**
 * One lock-step run, in a JVM of its own.
 *
 * @param mismatch the first, with the path to it
 * @param doubts what could hide a mismatch
 */
public record LockStep(LockStepFigures figures, Optional<String> mismatch, List<String> doubts) {

    /**
     * Drives a harness over a graph.
     *
     * @param classes the project's compiled classes, with their sources beside them
     */
    public static LockStep run(Class<?> harnessType, Path classes, Path graphFile) throws Exception {
        LockStepHarness original = create(harnessType);
        List<String> algorithm = List.copyOf(original.algorithm());
        List<String> trusted = List.copyOf(original.trusted());
        if (algorithm.isEmpty() || !areIn(classes, algorithm)) {
            throw new IllegalArgumentException(
                    "The algorithm must be one or more of the project's classes, not " + algorithm);
        }
        if (!areIn(
                classes,
                trusted.stream()
                        .filter(name -> !InstrumentingLoader.isKit(name))
                        .toList())) {
            throw new IllegalArgumentException("Only the project's classes can be trusted, not all of " + trusted);
        }
        Coverage coverage = new Coverage();
        Observer observer = new Observer();
        ClassLoader loader = new InstrumentingLoader(
                harnessType.getClassLoader(),
                classes,
                name -> role(name, harnessType, algorithm, trusted),
                coverage,
                observer);
        LockStepHarness harness = create(loader.loadClass(harnessType.getName()));
        Graph graph = new Graph(graphFile);
        harness.reset(new PrintedValue(graph.record(0)));
        Class<?> projection = harness.project().getClass();
        Compared compared = new Compared(graph, harness.heap());
        compared.projected(projection);
        Processes processes = new Processes(graph, Set.copyOf(Compared.names(projection)));
        Driver driver = new Driver(graph, processes, harness, new Marks(classes), observer, compared);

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
        List<String> doubts = new ArrayList<>(observer.blindSpots());
        if (mismatch.isEmpty()) {
            compared.refuseEmptyNodes();
            doubts.addAll(observer.falseAsserts());
            compared.doubt().ifPresent(doubts::add);
        }
        return new LockStep(
                new LockStepFigures(
                        graph.expandedStates(),
                        graph.edges(),
                        driver.covered(),
                        driver.steps(),
                        seconds,
                        algorithm.stream()
                                .map(name -> name.replaceAll(".*\\.|\\$.*", "") + ".java")
                                .toList(),
                        unreached,
                        observer.withinSteps(),
                        compared.leftOut(),
                        null),
                mismatch,
                doubts);
    }

    private static boolean areIn(Path classes, List<String> names) {
        return names.stream().allMatch(name -> Files.exists(classes.resolve(name.replace('.', '/') + ".class")));
    }

    private static Role role(String name, Class<?> harness, List<String> algorithm, List<String> trusted) {
        if (Role.isAmong(name, algorithm)) {
            return Role.ALGORITHM;
        } else if (Role.isAmong(name, trusted)) {
            return Role.TRUSTED;
        }
        // An anonymous class has a number for a name.
        String outer = name.replaceFirst("(\\$\\d+)+$", "");
        return Stream.<Class<?>>iterate(harness, type -> type != null, Class::getSuperclass)
                        .anyMatch(type -> type.getName().equals(outer))
                ? Role.HARNESS
                : Role.OTHER;
    }

    private static LockStepHarness create(Class<?> type) throws ReflectiveOperationException {
        return type.asSubclass(LockStepHarness.class).getConstructor().newInstance();
    }
}
