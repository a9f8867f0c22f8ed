package org.lemmata.checker.internal.run;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.lemmata.checker.internal.java.JavaChecks;
import org.lemmata.checker.internal.java.JavaResult;
import org.lemmata.checker.internal.ledger.Check;
import org.lemmata.checker.internal.ledger.Engine;
import org.lemmata.checker.internal.ledger.Model;
import org.lemmata.checker.internal.process.Limits;
import org.lemmata.checker.internal.process.Outcome;
import org.lemmata.checker.internal.process.Workspace;
import org.lemmata.checker.internal.tla.Config;
import org.lemmata.checker.internal.tlc.GraphWriter;
import org.lemmata.checker.internal.tlc.Tlc;
import org.lemmata.checker.internal.tlc.TlcResult;
import org.lemmata.checker.internal.tlc.Trace;

/** The engines, set up for one subject. */
record Bench(
        Workspace workspace,
        Subject subject,
        Graphs graphs,
        Settings settings,
        Limits limits,
        Consumer<String> progress) {

    Tlc tlc(Model model) {
        return new Tlc(workspace, subject.specification(model), limits, progress);
    }

    /** Checks a model up to its first violation, with a trace as short as can be found. */
    TlcResult search(Model model, Config config) {
        Tlc tlc = tlc(model);
        if (model.simulation().isPresent()) {
            return tlc.simulate(config, model.simulation().get());
        }
        return settings.cluster()
                .flatMap(cluster ->
                        cluster.check(model.id(), workspace, subject.specification(model), config, limits, progress))
                .map(found -> tlc.shorten(config, tlc.named(config, found)))
                .orElseGet(() -> limits.workers() == 1 ? tlc.check(config) : tlc.shorten(config, tlc.check(config)));
    }

    JavaChecks java() {
        return new JavaChecks(workspace, subject.classpath(), limits, progress);
    }

    CheckResult lockStep(Check.LockStep check) {
        Graphs.Graph graph = graphs.of(check, limits, progress);
        workspace.footprint().include(graph.footprint());
        if (graph.run().outcome() != Outcome.PASS) {
            return CheckResult.of(
                    check,
                    JavaResult.inconclusive(
                            "there is no graph to follow: " + graph.run().detail()));
        }
        progress.accept("driving the Java");
        JavaResult driven = drive(check, graph.file());
        JavaResult result =
                graph.run().isClearPass() ? driven : driven.sampled(graph.run().detail());
        return CheckResult.of(
                check,
                result.within(
                        graph.run().bounds(),
                        check.simulation().isEmpty(),
                        graph.run().seconds()));
    }

    /** Takes the Java along a counterexample. A pass means that it does just what the specification did there. */
    CheckResult replay(Check.LockStep check, Trace trace) {
        Path file = workspace.newFolder().resolve("graph");
        try (GraphWriter graph = new GraphWriter(file)) {
            graph.behaviour(trace.states().stream().map(Trace.State::values).toList());
        }
        return CheckResult.of(check, drive(check, file).within("TLC's counterexample", false, 0));
    }

    private JavaResult drive(Check.LockStep check, Path graph) {
        return runOne(check, subject.classpath(), check.subject() + "#" + graph);
    }

    JavaResult jcstress(Check check) {
        return runOne(check, subject.jcstressClasspath(check.subject()), check.subject() + "#");
    }

    JavaResult jpf(Check.Jpf check) {
        return settings.jpfHome()
                .map(home -> runOne(check, subject.classpath(), subject.copy(check.file()) + File.pathSeparator + home))
                .orElse(JavaResult.skipped("JPF_HOME is not set"));
    }

    /** JPF runs for minutes. And jcstress's forks take this JVM's options, and need the compiler that reorders. */
    private JavaResult runOne(Check check, List<Path> classpath, String argument) {
        return new JavaChecks(
                        workspace,
                        classpath,
                        check.engine() == Engine.LOCKSTEP ? limits : limits.optimising(),
                        news -> {})
                .run(check.engine().toString(), List.of(argument), (index, result) -> {})
                .get(0);
    }
}
