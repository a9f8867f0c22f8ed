package org.lemmata.checker.internal.engines.lockstep;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.internal.base.instrument.Coverage;
import org.lemmata.checker.internal.engines.lockstep.Scheduler.Stop;
import org.lemmata.checker.internal.engines.lockstep.Scheduler.Turn;
import org.lemmata.checker.internal.engines.tlc.Graph;

/**
 * After a mismatch, lets the Java go its own way, to see which lemmas it breaks. Paths of the specification only say who moves next,
 * and which calls each process makes. The first is the one to the mismatch, and the rest are a sample.
 */
final class FreeRuns implements Scheduler.Script {
    private static final int MOST_RUNS = 2_000;
    private static final int MOST_WORK = 6_000;
    private static final Duration LONGEST = Duration.ofSeconds(30);

    private final Supplier<FreeRun> runs;
    private final Lemmas lemmas;
    private FreeRun run;
    private int started = 1;

    private FreeRuns(FreeRun first, Supplier<FreeRun> runs, Lemmas lemmas) {
        this.run = first;
        this.runs = runs;
        this.lemmas = lemmas;
    }

    /** Never throws, since the mismatch stands whatever happens here. */
    static void after(
            Attempt.Result failed, Subject subject, Graph graph, Calls calls, Function<Processes, Lemmas> judge) {
        try {
            Observer observer = subject.newObserver();
            Lemmas lemmas = judge.apply(failed.processes());
            FreeRun.Stage stage = new FreeRun.Stage(
                    graph,
                    failed.processes(),
                    subject,
                    subject.load(new Coverage(), observer),
                    observer,
                    new Marks(subject.roots()),
                    failed.grain(),
                    calls,
                    lemmas);
            Walker walker = new Walker(graph, failed.processes());
            FreeRuns script = new FreeRuns(
                    new FreeRun(stage, walker.after(failed.route())),
                    () -> new FreeRun(stage, walker.like(failed.route())),
                    lemmas);
            new Scheduler(failed.processes().count(), script).start().get(LONGEST.toSeconds(), TimeUnit.SECONDS);
        } catch (Exception | LinkageError e) {
            // The lemmas that were seen to fail have been written. The rest stay in doubt.
        }
    }

    @Override
    public @Nullable Turn after(Stop stop) {
        Turn turn = run.after(stop);
        while (turn == null && started++ < MOST_RUNS && lemmas.work() < MOST_WORK) {
            run = runs.get();
            turn = run.after(stop);
        }
        return turn;
    }
}
