package org.lemmata.checker.internal.engines.lockstep;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.lemmata.checker.internal.base.cache.Output;
import org.lemmata.checker.internal.base.input.Yaml;
import org.lemmata.checker.internal.base.tla.Config;
import org.lemmata.checker.internal.base.tla.Trace;
import org.lemmata.checker.internal.engines.api.Check;
import org.lemmata.checker.internal.engines.api.CheckResult;
import org.lemmata.checker.internal.engines.api.Figures;
import org.lemmata.checker.internal.engines.api.Job;
import org.lemmata.checker.internal.engines.api.JobContext;
import org.lemmata.checker.internal.engines.api.LedgerEntry;
import org.lemmata.checker.internal.engines.api.Outcome;
import org.lemmata.checker.internal.engines.api.Replayer;
import org.lemmata.checker.internal.engines.api.Side;
import org.lemmata.checker.internal.engines.jvm.JavaChecks;
import org.lemmata.checker.internal.engines.jvm.JavaChecksMain;
import org.lemmata.checker.internal.engines.jvm.JavaResult;
import org.lemmata.checker.internal.engines.tlc.GraphWriter;
import org.lemmata.checker.internal.engines.tlc.SearchMode;
import org.lemmata.checker.internal.engines.tlc.TlcResult;
import org.lemmata.checker.internal.project.Model;
import org.lemmata.checker.internal.project.Simulation;
import org.lemmata.checker.internal.project.Tier;

/** Takes the Java along every edge of a model's state graph. */
public final class LockStepEngine implements Replayer {
    private final Graphs graphs = new Graphs();
    private final SearchMode mode;

    /** @param mode what finds a model's graph */
    public LockStepEngine(SearchMode mode) {
        this.mode = mode;
    }

    @Override
    public String name() {
        return "lockstep";
    }

    @Override
    public Side side() {
        return Side.JAVA;
    }

    @Override
    public List<String> keys() {
        return List.of(name(), "model", "simulate", "depth");
    }

    @Override
    public List<Check> read(LedgerEntry entry) {
        Yaml yaml = entry.yaml();
        Model model = entry.model(yaml.get("model"));
        if (model.config().has(Config.Section.CONSTRAINT) || model.config().has(Config.Section.ACTION_CONSTRAINT)) {
            throw yaml.get("model")
                    .error(
                            "lock-step cannot use a model with a constraint, whose missing steps would look like blocking");
        }
        return List.of(new LockStepCheck(
                this,
                model,
                entry.id(),
                entry.references().type(yaml.get(name())),
                Simulation.in(yaml).or(model::simulation),
                Tier.in(yaml).orElse(model.tier())));
    }

    /** It uses one core, so a long run should start early. In the quick tier it is short, and the models are not. */
    @Override
    public List<Job> plan(List<Check> checks) {
        return checks.stream()
                .map(check -> new Job(
                        check.where(),
                        List.of(check),
                        check.tier(),
                        check.tier() == Tier.QUICK ? Job.Start.LATE : Job.Start.EARLY))
                .toList();
    }

    @Override
    public void run(Job job, JobContext context, Consumer<CheckResult> done) {
        LockStepCheck check = (LockStepCheck) job.first();
        Graphs.Graph graph = graphs.of(check, mode.on(check.model()), context);
        TlcResult search = graph.search().result();
        context.workspace().footprint().include(graph.footprint());
        if (search.outcome() != Outcome.PASS) {
            done.accept(CheckResult.inconclusive(check, "there is no graph to follow: " + search.detail()));
            return;
        }
        context.progress().accept("driving the Java");
        JavaResult driven = drive(check, graph.file(), context);
        if (driven.figures() instanceof ObjectNode figures) {
            figures.set(
                    "graph", Output.JSON.valueToTree(graph.search().searcher().on(check.model())));
        }
        JavaResult result = search.isClearPass() ? driven : driven.sampled(search.detail());
        done.accept(result.within(search.bounds(), check.simulation().isEmpty(), search.seconds())
                .of(check));
    }

    @Override
    public CheckResult replay(Check check, Trace trace, JobContext context) {
        Path file = context.workspace().newFolder().resolve("graph");
        try (GraphWriter graph = new GraphWriter(file)) {
            graph.behaviour(trace.states().stream().map(Trace.State::values).toList());
        }
        return drive(check, file, context)
                .within("TLC's counterexample", false, 0)
                .of(check);
    }

    private static JavaResult drive(Check check, Path graph, JobContext context) {
        return JavaChecks.runOne(
                LockStepEngine.class,
                context.workspace(),
                context.build().classpath(),
                context.limits(),
                check.subject() + "#" + graph);
    }

    /** The child JVM. */
    public static void main(String[] arguments) throws JsonProcessingException {
        JavaChecksMain.serveClasses(arguments, (harness, graph) -> LockStepRun.run(harness, Path.of(graph)));
    }

    @Override
    public String describe(CheckResult result) {
        return figures(result).map(figures -> figures.around(result.bounds())).orElse(result.bounds());
    }

    @Override
    public Map<String, Object> fields(CheckResult result) {
        Map<String, Object> fields = Replayer.super.fields(result);
        figures(result).ifPresent(figures -> figures.addTo(fields));
        return fields;
    }

    @Override
    public List<String> gaps(List<CheckResult> results) {
        return Gaps.of(results.stream()
                .filter(result -> result.outcome() == Outcome.PASS)
                .flatMap(result -> figures(result).stream())
                .distinct()
                .toList());
    }

    @Override
    public List<String> settings(Check check) {
        return mode.on(check.tlaModel().orElseThrow()).andStronger();
    }

    @Override
    public Figures readFigures(JsonNode json) {
        return LockStepFigures.read(json);
    }

    private static Optional<LockStepFigures> figures(CheckResult result) {
        return result.figures().map(LockStepFigures.class::cast);
    }
}
