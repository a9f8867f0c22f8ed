package org.lemmata.checker.internal.engines.lockstep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletionException;
import org.lemmata.checker.internal.base.instrument.Coverage;
import org.lemmata.checker.internal.base.instrument.InstrumentingLoader;
import org.lemmata.checker.internal.engines.tlc.Graph;
import org.lemmata.checker.lockstep.LockStepHarness;

/** One pass over a graph at one grain, on classes that are loaded anew. */
final class Attempt {
    private final Subject subject;
    private final Graph graph;
    private final Grain grain;
    private final Observer observer;

    Attempt(Subject subject, Graph graph, Grain grain) {
        this.subject = subject;
        this.graph = graph;
        this.grain = grain;
        this.observer = new Observer(new PlainFields(subject.plainSteps()), new PlainFields(subject.intendedRaces()));
    }

    /**
     * @param isFinal whether no other grain need be tried: it passed without a doubt, or found a data race
     * @param progress grows with the edges that it took, and is greatest for a pass
     */
    record Result(LockStep run, boolean isFinal, long progress) {}

    Result run() throws Exception {
        Coverage coverage = new Coverage();
        ClassLoader loader = new InstrumentingLoader(
                subject.harness().getClassLoader(), subject.roots(), subject::role, coverage, observer);
        LockStepHarness harness =
                Subject.create(loader.loadClass(subject.harness().getName()));
        harness.reset(new PrintedValue(graph.record(0)));
        Class<?> projection = harness.project().getClass();
        Compared compared = new Compared(graph, harness.heap());
        compared.projected(projection);
        Processes processes = new Processes(graph, Set.copyOf(Compared.names(projection)));
        Driver driver = new Driver(graph, processes, harness, new Marks(subject.roots()), observer, compared, grain);

        long start = System.nanoTime();
        Optional<String> mismatch = Optional.empty();
        long progress = Long.MAX_VALUE;
        try {
            new Scheduler(processes.count(), driver).run();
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
        return new Result(
                run,
                mismatch.isEmpty() ? doubts.isEmpty() : observer.raceJudge().hasFailed(),
                progress);
    }
}
