package org.lemmata.checker.internal.engines.lockstep;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletionException;
import org.lemmata.checker.internal.base.instrument.Coverage;
import org.lemmata.checker.internal.engines.tlc.Graph;
import org.lemmata.checker.lockstep.LockStepHarness;

/** One pass over a graph at one grain, on classes that are loaded anew. */
final class Attempt {
    private final Subject subject;
    private final Graph graph;
    private final Calls calls;
    private final Grain grain;
    private final Observer observer;

    private Attempt(Subject subject, Graph graph, Calls calls, Grain grain) {
        this.subject = subject;
        this.graph = graph;
        this.calls = calls;
        this.grain = grain;
        this.observer = subject.newObserver();
    }

    /**
     * How it ended.
     *
     * @param isFinal whether no other grain need be tried: it passed without a doubt, or found a data race
     * @param progress grows with the edges that it took, and is greatest for a pass
     * @param route its last
     */
    record Result(LockStep run, boolean isFinal, long progress, Processes processes, Grain grain, Route route) {}

    /** Tries each {@link Grain} until one fits. If none does, the one that got furthest says why. */
    static Result best(Subject subject, Graph graph, Calls calls) throws Exception {
        Result best = null;
        for (Grain grain = new Grain(); grain != null; grain = grain.next().orElse(null)) {
            Result result = new Attempt(subject, graph, calls, grain).run();
            if (result.isFinal()) {
                return result;
            }
            if (best == null || result.progress() > best.progress()) {
                best = result;
            }
        }
        return requireNonNull(best);
    }

    private Result run() throws Exception {
        Coverage coverage = new Coverage();
        LockStepHarness harness = subject.load(coverage, observer);
        harness.reset(new PrintedValue(graph.record(0)));
        Shape projection = Shape.of(harness.project(), graph::variables);
        Compared compared = new Compared(graph, harness.heap());
        compared.projected(projection);
        Processes processes = new Processes(graph, Set.copyOf(projection.names()));
        Driver driver = new Driver(graph, processes, subject, harness, calls, observer, compared, grain);

        long start = System.nanoTime();
        Optional<String> mismatch = Optional.empty();
        long progress = Long.MAX_VALUE;
        try {
            new Scheduler(processes.count(), driver).start().join();
        } catch (CompletionException e) {
            if (!(e.getCause() instanceof Mismatch found)) {
                throw e;
            }
            mismatch = Optional.of(driver.explain(found));
            progress = 2 * driver.covered() + (found instanceof Mismatch.OfControl ? 0 : 1);
        }
        double seconds = (System.nanoTime() - start) / 1e9;

        List<String> unreached =
                mismatch.isPresent() ? List.of() : coverage.unreached(subject.roots(), subject.algorithm());
        List<String> doubts = new ArrayList<>(observer.blindSpots());
        if (mismatch.isEmpty()) {
            compared.refuseEmptyNodes();
            doubts.addAll(observer.falseAsserts());
            compared.doubt().ifPresent(doubts::add);
        }
        boolean isFinal =
                mismatch.isEmpty() ? doubts.isEmpty() : observer.raceJudge().hasFailed();
        calls.doubt().ifPresent(doubts::add);
        LockStep run = new LockStep(
                new LockStepFigures(
                        graph.expandedStates(),
                        graph.edges(),
                        driver.covered(),
                        driver.steps(),
                        seconds,
                        subject.sources(),
                        unreached,
                        observer.withinSteps(),
                        compared.leftOut(),
                        grain.joined(),
                        subject.assumptions(),
                        null),
                mismatch,
                doubts);
        return new Result(run, isFinal, progress, processes, grain, driver.route());
    }
}
