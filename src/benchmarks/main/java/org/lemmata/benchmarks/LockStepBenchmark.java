package org.lemmata.benchmarks;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.lemmata.checker.internal.base.input.Sources;
import org.lemmata.checker.internal.base.process.Limits;
import org.lemmata.checker.internal.base.process.Workspace;
import org.lemmata.checker.internal.engines.Engines;
import org.lemmata.checker.internal.engines.api.Outcome;
import org.lemmata.checker.internal.engines.lockstep.LockStep;
import org.lemmata.checker.internal.engines.lockstep.LockStepCheck;
import org.lemmata.checker.internal.engines.tlc.SearchMode;
import org.lemmata.checker.internal.engines.tlc.Searches;
import org.lemmata.checker.internal.engines.tlc.Tlc;
import org.lemmata.checker.internal.engines.tlc.TlcResult;
import org.lemmata.checker.internal.ledger.Ledger;
import org.lemmata.checker.internal.project.Project;
import org.lemmata.checker.internal.project.ProjectBuild;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Lock-step over a whole graph, loading included, beside TLC's making of that graph. Run it in the project's folder. */
@State(Scope.Benchmark)
@Fork(1)
@Warmup(iterations = 0)
@Measurement(iterations = 2, time = 1)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class LockStepBenchmark {
    @Param({"gme/lockstep", "gme/recyclingLockstep", "gme/localSpinLockstep"})
    public String name;

    private Workspace workspace;
    private LockStepCheck check;
    private Tlc tlc;
    private Path classes;
    private Path graph;

    /** JMH reports this as a rate. */
    @State(Scope.Thread)
    @AuxCounters
    public static class Counter {
        public long steps;
    }

    @Setup
    public void prepare() {
        workspace = new Workspace();
        Sources sources = new Sources();
        Ledger ledger = Ledger.load(Project.at(Path.of(".")), sources, workspace, Engines.builtIn());
        check = (LockStepCheck) ledger.claims().stream()
                .flatMap(claim -> claim.checks().stream())
                .filter(candidate -> candidate.where().equals(name) && !candidate.isCarrier())
                .findFirst()
                .orElseThrow();
        ProjectBuild build = new ProjectBuild(ledger.project(), sources, workspace);
        Limits limits = new Limits(Duration.ofHours(1), Optional.empty(), 1, false);
        tlc = new Tlc(workspace, build.specification(check.model()), limits, news -> {});
        classes = build.classpath().get(0);
        graph = workspace.newFolder().resolve("graph");
        writeGraph();
    }

    @TearDown
    public void clear() {
        workspace.close();
    }

    @Benchmark
    public void writeGraph() {
        TlcResult run = new Searches(tlc, SearchMode.TLC)
                .writeGraph(check.model().config(), check.simulation(), graph)
                .result();
        if (run.outcome() != Outcome.PASS) {
            throw new IllegalStateException(run.detail());
        }
    }

    @Benchmark
    public void drive(Counter counter) throws Exception {
        LockStep run = LockStep.run(Class.forName(check.subject()), classes, graph);
        if (run.mismatch().isPresent()) {
            throw new IllegalStateException(run.mismatch().get());
        }
        counter.steps += run.figures().steps();
    }
}
