package org.lemmata.checker.internal.engines.tlc;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.lemmata.checker.internal.base.cache.Output;
import org.lemmata.checker.internal.base.input.Yaml;
import org.lemmata.checker.internal.base.text.Text;
import org.lemmata.checker.internal.engines.api.Check;
import org.lemmata.checker.internal.engines.api.CheckResult;
import org.lemmata.checker.internal.engines.api.Engine;
import org.lemmata.checker.internal.engines.api.Figures;
import org.lemmata.checker.internal.engines.api.Job;
import org.lemmata.checker.internal.engines.api.JobContext;
import org.lemmata.checker.internal.engines.api.LedgerEntry;
import org.lemmata.checker.internal.engines.api.Side;
import org.lemmata.checker.internal.project.Model;

/** Checks a claim's operator in its models, and seeks its witnesses. */
public record TlcEngine(RemoteSearch remote, SearchMode search) implements Engine {

    @Override
    public String name() {
        return "tlc";
    }

    @Override
    public Side side() {
        return Side.SPEC;
    }

    @Override
    public List<String> keys() {
        return List.of("models", "witness");
    }

    @Override
    public List<Check> read(LedgerEntry entry) {
        return new ModelCheckReader(this, entry).checks();
    }

    @Override
    public Optional<Check> readOperator(LedgerEntry entry, Model model, Yaml operator) {
        return Optional.of(new ModelCheckReader(this, entry).holds(model, operator));
    }

    /** One search serves all of a model's operators, and another its witnesses, which seldom need the whole graph. */
    @Override
    public List<Job> plan(List<Check> checks) {
        return Job.group(
                checks,
                check -> check.where() + (check.isWitness() ? " witnesses" : ""),
                (name, alike) -> new Job(
                        name,
                        alike,
                        alike.get(0).tlaModel().orElseThrow().tier(),
                        alike.get(0).isWitness() ? Job.Start.LAST : Job.Start.ANY_TIME));
    }

    @Override
    public void run(Job job, JobContext context, Consumer<CheckResult> done) {
        ModelRun run = new ModelRun(job.first().tlaModel().orElseThrow(), context, this, done);
        if (job.first().isWitness()) {
            run.seek(job);
        } else {
            run.check(job);
        }
    }

    @Override
    public String describe(CheckResult result) {
        return result.trace()
                        .map(trace -> "trace of " + Text.count(trace.states().size(), "state"))
                        .orElse(result.count("state"))
                + "; " + result.bounds() + searcher(result).remark();
    }

    @Override
    public Map<String, Object> fields(CheckResult result) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("states", result.explored());
        fields.putAll(searcher(result).fields());
        return fields;
    }

    /** A result without figures is TLC's. */
    private static Searcher searcher(CheckResult result) {
        return result.figures().map(Searcher.class::cast).orElse(Searcher.TLC);
    }

    @Override
    public Figures readFigures(JsonNode json) {
        return Output.JSON.convertValue(json, Searcher.class);
    }

    @Override
    public List<String> settings(Check check) {
        return search.on(check.tlaModel().orElseThrow()).andStronger();
    }
}
