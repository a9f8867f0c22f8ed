package org.lemmata.checker.internal.engines.z3;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.lemmata.checker.internal.base.cache.Output;
import org.lemmata.checker.internal.base.text.Text;
import org.lemmata.checker.internal.engines.api.Check;
import org.lemmata.checker.internal.engines.api.CheckResult;
import org.lemmata.checker.internal.engines.api.Engine;
import org.lemmata.checker.internal.engines.api.Figures;
import org.lemmata.checker.internal.engines.api.Job;
import org.lemmata.checker.internal.engines.api.JobContext;
import org.lemmata.checker.internal.engines.api.LedgerEntry;
import org.lemmata.checker.internal.engines.api.ProofTable;
import org.lemmata.checker.internal.engines.api.Side;

/** Proves a claim's operator for any size, from the inductive invariant that the claim names. */
public final class Z3Engine implements Engine {
    @Override
    public String name() {
        return "z3";
    }

    @Override
    public Side side() {
        return Side.SPEC;
    }

    @Override
    public List<String> keys() {
        return List.of(InductionReader.KEY);
    }

    @Override
    public List<Check> read(LedgerEntry entry) {
        return entry.yaml().find(InductionReader.KEY).isPresent()
                ? List.of(InductionReader.read(this, entry))
                : List.of();
    }

    @Override
    public Optional<String> missing() {
        return Optional.of("the module lemmata-prover is not on the class path")
                .filter(any -> Z3Engine.class.getResource("/org/lemmata/prover/internal/Prover.class") == null);
    }

    /** A model gets a solver of its own, since what other proofs leave in one can make it give up. */
    @Override
    public List<Job> plan(List<Check> checks) {
        return Job.group(
                checks,
                check -> check.where() + " (" + check.tier() + ")",
                (name, alike) -> new Job(name, alike, alike.get(0).tier(), Job.Start.EARLY));
    }

    @Override
    public void run(Job job, JobContext context, Consumer<CheckResult> done) {
        ProofRun.all(job, context).forEach(done);
    }

    @Override
    public String describe(CheckResult result) {
        return Text.count(result.explored(), "obligation") + "; " + result.bounds();
    }

    @Override
    public Map<String, Object> fields(CheckResult result) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("states", 0L);
        fields.put("obligations", result.explored());
        proved(result).ifPresent(proved -> {
            fields.put("invariant", proved.invariant());
            fields.put("any", proved.any());
            fields.put("assumptions", proved.assumptions());
            fields.put("trusted", proved.trusted());
            proved.table().ifPresent(table -> fields.put("uses", table.uses()));
            proved.counterexample().ifPresent(found -> fields.put("counterexampleToInduction", found));
        });
        return fields;
    }

    @Override
    public Optional<ProofTable> proofTable(CheckResult result) {
        return proved(result).flatMap(Proved::table);
    }

    @Override
    public List<String> gaps(List<CheckResult> results) {
        return results.stream().anyMatch(CheckResult::isProof)
                ? List.of(
                        "What is proved is proved of the specification. The Java is tied to that only within the bounds of its own checks.")
                : List.of();
    }

    private static Optional<Proved> proved(CheckResult result) {
        return result.figures().map(Proved.class::cast);
    }

    /** Figures that have {@code needs} in place of a table keep their verdict, and get a table when the proof is next run. */
    @Override
    public Figures readFigures(JsonNode saved) {
        JsonNode json = saved.deepCopy();
        if (json instanceof ObjectNode figures && figures.remove("needs") != null) {
            figures.putNull("table");
            if (figures.get("counterexample") instanceof ObjectNode found) {
                found.put("failure", "");
            }
        }
        return Output.JSON.convertValue(json, Proved.class);
    }
}
