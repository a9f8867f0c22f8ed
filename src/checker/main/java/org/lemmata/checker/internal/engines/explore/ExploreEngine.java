package org.lemmata.checker.internal.engines.explore;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.lemmata.checker.internal.base.cache.Output;
import org.lemmata.checker.internal.base.input.InputException;
import org.lemmata.checker.internal.base.input.Yaml;
import org.lemmata.checker.internal.engines.api.Check;
import org.lemmata.checker.internal.engines.api.CheckResult;
import org.lemmata.checker.internal.engines.api.Engine;
import org.lemmata.checker.internal.engines.api.Job;
import org.lemmata.checker.internal.engines.api.JobContext;
import org.lemmata.checker.internal.engines.api.LedgerEntry;
import org.lemmata.checker.internal.engines.api.Playback;
import org.lemmata.checker.internal.engines.api.Side;
import org.lemmata.checker.internal.engines.explore.graph.MemoryModel;
import org.lemmata.checker.internal.project.Tier;

/** Runs scenarios on the project's classes through every execution that the memory model allows. */
public final class ExploreEngine implements Engine {
    private enum Refusals {
        EXACT,
        STALE
    }

    private enum Flag {
        TRUE,
        FALSE
    }

    /** @param files the source of its specification, if the project has that */
    private record Exploring(Engine engine, String where, Tier tier, Request request, List<Path> files)
            implements Check {
        @Override
        public String subject() {
            return Subject.className(request.subject());
        }

        @Override
        public Optional<String> bounds() {
            String scenarios = request.operations().isEmpty()
                    ? String.join("; ", request.scenarios())
                    : "scenarios of " + request.operations() + " with up to " + request.calls() + " calls";
            return Optional.of(
                    scenarios + (request.specification().isEmpty() ? "" : "; against " + request.specification())
                            + "; under " + request.memory().description);
        }

        @Override
        public String options() {
            return request.toString();
        }
    }

    @Override
    public String name() {
        return "explore";
    }

    @Override
    public Side side() {
        return Side.JAVA;
    }

    @Override
    public List<String> keys() {
        return List.of(name(), "scenarios", "ops", "calls", "spec", "memory", "races", "robust", "refusals");
    }

    @Override
    public List<Check> read(LedgerEntry entry) {
        Yaml yaml = entry.yaml();
        Request request = new Request(
                yaml.get(name()).text(),
                yaml.find("spec").map(Yaml::text).orElse(""),
                texts(yaml, "scenarios"),
                String.join(",", texts(yaml, "ops")),
                yaml.find("calls").map(Yaml::positiveNumber).orElse(Request.USUAL_CALLS),
                yaml.find("memory")
                        .map(memory -> memory.oneOf(MemoryModel.class))
                        .orElse(MemoryModel.JAVA),
                texts(yaml, "races"),
                yaml.find("robust")
                        .map(robust -> robust.oneOf(Flag.class) == Flag.TRUE)
                        .orElse(false),
                yaml.find("refusals")
                        .map(refusals -> refusals.oneOf(Refusals.class) == Refusals.STALE)
                        .orElse(false),
                "");
        try {
            request.requireSound();
        } catch (InputException e) {
            throw yaml.error(String.valueOf(e.getMessage()));
        }
        entry.references().sourceOf(Subject.className(request.subject()), yaml.get(name()));
        List<Path> files =
                yaml
                        .find("spec")
                        .flatMap(spec -> entry.references().findSource(Subject.className(spec.text())))
                        .stream()
                        .toList();
        return List.of(new Exploring(this, entry.id(), entry.tier(), request, files));
    }

    private static List<String> texts(Yaml yaml, String key) {
        return yaml.list(key).stream().map(Yaml::text).toList();
    }

    /** Quick checks share a JVM, since each takes less time than warming one up. */
    @Override
    public List<Job> plan(List<Check> checks) {
        return Job.group(
                checks,
                check -> check.tier() == Tier.QUICK ? "(quick)" : check.where(),
                (name, alike) -> new Job(name, alike, alike.get(0).tier(), Job.Start.EARLY));
    }

    @Override
    public void run(Job job, JobContext context, Consumer<CheckResult> done) {
        new ExploreJvm(
                        context.workspace(),
                        context.build().classpath(),
                        context.limits().optimising())
                .run(
                        job.checks().stream()
                                .map(check -> ((Exploring) check).request)
                                .toList(),
                        List.of(),
                        (index, result) -> {
                            Exploring check = (Exploring) job.checks().get(index);
                            context.progress()
                                    .accept((job.checks().size() > 1 ? check.where() + ": " : "") + result.outcome());
                            done.accept((context.isOfMutant()
                                            ? result
                                            : ExploreJvm.withReplay(result, check.request, List.of("lemmata", name())))
                                    .of(check));
                        });
    }

    @Override
    public String describe(CheckResult result) {
        return Explored.extent(result.outcome(), result.exhaustive(), result.explored(), result.bounds());
    }

    @Override
    public Map<String, Object> fields(CheckResult result) {
        Map<String, Object> fields = Engine.super.fields(result);
        fields.put("executions", result.explored());
        result.figures().ifPresent(figures -> fields.putAll(((Explored) figures).fields()));
        return fields;
    }

    @Override
    public Optional<Playback> playback(CheckResult result) {
        return result.figures()
                .flatMap(figures -> ((Explored) figures).failure())
                .flatMap(Playbacks::of);
    }

    @Override
    public Explored readFigures(JsonNode json) {
        return Output.JSON.convertValue(json, Explored.class);
    }
}
