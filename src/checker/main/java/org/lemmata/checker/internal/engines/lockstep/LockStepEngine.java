package org.lemmata.checker.internal.engines.lockstep;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.lemmata.checker.internal.base.cache.Output;
import org.lemmata.checker.internal.base.input.InputException;
import org.lemmata.checker.internal.base.input.Yaml;
import org.lemmata.checker.internal.base.tla.Config;
import org.lemmata.checker.internal.base.tla.SafetyForms;
import org.lemmata.checker.internal.base.tla.Specification;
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
        return List.of(name(), "model", "simulate", "depth", "inferred", "follow");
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
                Tier.in(yaml).orElse(model.tier()),
                yaml.list("inferred").stream().map(Yaml::text).toList(),
                yaml.find("follow").map(Yaml::text)));
    }

    /** Two simulations of one model need not take the same steps. */
    @Override
    public Optional<Check> carrier(Check own, Check ofOperator) {
        LockStepCheck run = (LockStepCheck) own;
        return run.model().id().equals(ofOperator.where())
                        && run.model().simulation().isEmpty()
                ? Optional.of(new CarriedCheck(run, ofOperator))
                : Optional.empty();
    }

    private static LockStepCheck runOf(Check check) {
        return check instanceof CarriedCheck carried ? carried.run() : (LockStepCheck) check;
    }

    /** It uses one core, so a long run should start early. In the quick tier it is short, and the models are not. */
    @Override
    public List<Job> plan(List<Check> checks) {
        return Job.group(checks, Check::where, (name, alike) -> {
            Tier tier = runOf(alike.get(0)).tier();
            return new Job(name, alike, tier, tier == Tier.QUICK ? Job.Start.LATE : Job.Start.EARLY);
        });
    }

    @Override
    public void run(Job job, JobContext context, Consumer<CheckResult> done) {
        LockStepCheck check = runOf(job.first());
        Specification spec = context.shipped().specification(check.model());
        check.follow().filter(operator -> !spec.defines(operator, 1)).ifPresent(operator -> {
            throw new InputException(check.where() + ": 'follow' names " + operator + ", but module " + spec.name()
                    + " has no such operator with one parameter");
        });
        Graphs.Graph graph = graphs.of(check, mode.on(check.model()), context);
        TlcResult search = graph.search().result();
        context.workspace().footprint().include(graph.footprint());
        if (search.outcome() != Outcome.PASS) {
            job.checks()
                    .forEach(asked -> done.accept(
                            CheckResult.inconclusive(asked, "there is no graph to follow: " + search.detail())));
            return;
        }
        context.progress().accept("driving the Java");
        Driven driven = Driven.along(
                graph.file(),
                check,
                check.model().config(),
                spec,
                SafetyForms.checkedBy(check.model().config(), spec),
                context);
        if (driven.result().figures() instanceof ObjectNode figures) {
            figures.set(
                    "graph", Output.JSON.valueToTree(graph.search().searcher().on(check.model())));
        }
        JavaResult result =
                driven.result().within(search.bounds(), check.simulation().isEmpty(), search.seconds());
        if (!search.isClearPass()) {
            result = result.sampled(search.detail());
        }
        if (check.simulation().isEmpty() && check.model().config().has(Config.Section.SYMMETRY)) {
            result = result.sampled("SYMMETRY leaves out steps, and the Java need not be symmetric");
        }
        job.checks().stream()
                .map(new Carrier(check, spec, result, driven.breaches())::resultOf)
                .forEach(done);
    }

    @Override
    public CheckResult replay(Check check, Model model, Trace trace, JobContext context) {
        Path file = context.workspace().newFolder().resolve("graph");
        try (GraphWriter graph = new GraphWriter(file)) {
            graph.behaviour(trace.states().stream().map(Trace.State::values).toList());
        }
        return Driven.along(
                        file, runOf(check), model.config(), context.build().specification(model), List.of(), context)
                .result()
                .within("TLC's counterexample", false, 0)
                .of(check);
    }

    /** The child JVM. */
    public static void main(String[] arguments) throws JsonProcessingException {
        JavaChecksMain.serveClasses(arguments, (harness, folder) -> LockStepRun.run(harness, Path.of(folder)));
    }

    @Override
    public String describe(CheckResult result) {
        return figures(result).map(figures -> figures.around(result.bounds())).orElse(result.bounds());
    }

    @Override
    public Map<String, Object> fields(CheckResult result) {
        Map<String, Object> fields = Replayer.super.fields(result);
        figures(result).ifPresent(figures -> figures.addTo(fields));
        if (result.check().isCarrier()) {
            fields.remove("unreached");
        }
        return fields;
    }

    @Override
    public List<String> gaps(List<CheckResult> results) {
        Set<String> runs = new HashSet<>();
        return Gaps.of(results.stream()
                .filter(result -> result.outcome() == Outcome.PASS
                        && runs.add(result.check().where()))
                .flatMap(result -> figures(result).stream())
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
