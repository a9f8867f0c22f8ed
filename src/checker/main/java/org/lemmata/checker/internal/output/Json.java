package org.lemmata.checker.internal.output;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.lemmata.checker.internal.base.cache.Output;
import org.lemmata.checker.internal.base.tla.Trace;
import org.lemmata.checker.internal.engines.api.Check;
import org.lemmata.checker.internal.engines.api.CheckResult;
import org.lemmata.checker.internal.engines.api.Side;
import org.lemmata.checker.internal.ledger.Claim;
import org.lemmata.checker.internal.ledger.Ledger;
import org.lemmata.checker.internal.ledger.Mutant;
import org.lemmata.checker.internal.output.trace.Conclusion;
import org.lemmata.checker.internal.output.trace.Step;
import org.lemmata.checker.internal.project.Tier;
import org.lemmata.checker.internal.results.ClaimResult;
import org.lemmata.checker.internal.results.MutantResult;

/** Results as JSON. Programs rely on these fields: add to them, but never rename or remove one. */
public final class Json {
    private Json() {}

    public static String verdicts(Followup followup, List<ClaimResult> results, Tier tier) {
        ObjectNode root = root().put("tier", tier.toString());
        ArrayNode claims = root.putArray("claims");
        for (ClaimResult result : results) {
            ObjectNode claim = claim(claims.addObject(), followup.ledger(), result.claim())
                    .put("verdict", result.verdict().toString())
                    .put("proved", result.isProved())
                    .put("spec", result.verdictOf(Side.SPEC).toString())
                    .put("java", result.verdictOf(Side.JAVA).toString())
                    .put("checksLeftOut", result.leftOut());
            followup.ledger().restingOn(List.of(result.claim().id())).forEach(claim.putArray("dependents")::add);
            result.trouble()
                    .ifPresent(trouble ->
                            claim.put("repeat", followup.command(result.claim().id(), trouble.check())));
            Function<Check, ObjectNode> entry = entriesIn(claim);
            result.checks().forEach(check -> result(entry.apply(check.check()), check));
        }
        followup.ledger().warnings().forEach(root.putArray("warnings")::add);
        return text(root);
    }

    public static String claims(Ledger ledger, List<Claim> selected, List<Mutant> mutants) {
        ObjectNode root = root();
        ArrayNode claims = root.putArray("claims");
        for (Claim claim : selected) {
            Function<Check, ObjectNode> entry = entriesIn(claim(claims.addObject(), ledger, claim));
            claim.checks().forEach(check -> check(entry.apply(check), check));
        }
        ErrataCounts.among(mutants).byKind().forEach(root.putObject("errataByKind")::put);
        ledger.warnings().forEach(root.putArray("warnings")::add);
        return text(root);
    }

    public static String mutants(List<MutantResult> results) {
        ObjectNode root = root();
        ArrayNode mutants = root.putArray("mutants");
        for (MutantResult result : results) {
            ObjectNode mutant = mutant(mutants.addObject(), result.mutant())
                    .put("outcome", result.fate().toString());
            result.error().ifPresent(error -> mutant.put("error", error));
            ArrayNode findings = mutant.putArray("findings");
            result.findings()
                    .forEach(finding -> result(
                            findings.addObject()
                                    .put("of", finding.expectation().subject())
                                    .put("outcome", finding.fate().toString())
                                    .put("edited", !finding.onOriginal())
                                    .putObject("check"),
                            finding.evidence()));
        }
        return text(root);
    }

    /** Adds an empty entry for a check, to one of a claim's two lists. */
    private static Function<Check, ObjectNode> entriesIn(ObjectNode claim) {
        ArrayNode own = claim.putArray("checks");
        ArrayNode carried = claim.putArray("carriedBy");
        return check -> (check.isCarrier() ? carried : own).addObject();
    }

    /** An erratum keeps its type when it is withdrawn, since programs know no other. */
    private static ObjectNode mutant(ObjectNode node, Mutant mutant) {
        node.put("id", mutant.id());
        return switch (mutant.type()) {
            case ERRATUM -> node.put("type", "erratum").put("kind", mutant.note("kind"));
            case WITHDRAWN -> node.put("type", "erratum").put("withdrawn", mutant.note("withdrawn"));
            default -> node.put("type", mutant.type().toString());
        };
    }

    private static ObjectNode claim(ObjectNode node, Ledger ledger, Claim claim) {
        node.put("id", claim.id())
                .put("title", claim.title())
                .put("citation", claim.citation())
                .put("statement", claim.statement())
                .put("proof", claim.proof())
                .put("operator", claim.operator().orElse(null))
                .put("repaired", ledger.isRepaired(claim));
        claim.open().ifPresent(reason -> node.put("open", reason));
        claim.uses().forEach(node.putArray("uses")::add);
        ledger.breaking(claim, Mutant.Type.ERRATUM).forEach(node.putArray("errata")::add);
        ledger.breaking(claim, Mutant.Type.WITHDRAWN).forEach(node.putArray("withdrawnErrata")::add);
        ledger.breaking(claim, Mutant.Type.MUTANT).forEach(node.putArray("mutants")::add);
        return node;
    }

    private static ObjectNode check(ObjectNode node, Check check) {
        node.put("engine", check.engine().name())
                .put("name", check.where())
                .put("subject", check.subject())
                .put("witness", check.isWitness())
                .put("tier", check.tier().toString());
        check.carries().ifPresent(basis -> node.put("carries", basis.subject()));
        return node;
    }

    private static void result(ObjectNode node, CheckResult result) {
        check(node, result.check())
                .put("outcome", result.outcome().toString())
                .put("exhaustive", result.exhaustive())
                .put("cached", result.cached());
        result.check().engine().fields(result).forEach((name, value) -> node.set(name, Output.JSON.valueToTree(value)));
        run(node, result.seconds(), result.bounds(), result.detail(), result.warnings(), result.trace());
    }

    /** Adds what is told of any run of an engine. */
    public static void run(
            ObjectNode node,
            double seconds,
            String bounds,
            String detail,
            List<String> warnings,
            Optional<Trace> trace) {
        node.put("seconds", Math.round(seconds * 1000) / 1000.0)
                .put("bounds", bounds)
                .put("detail", detail);
        warnings.forEach(node.putArray("warnings")::add);
        trace.ifPresent(found -> {
            ArrayNode steps = node.putArray("trace");
            for (Step step : Step.in(found)) {
                ObjectNode told =
                        steps.addObject().put("process", step.process()).put("step", step.name());
                if (!step.says().isEmpty()) {
                    told.put("says", step.says());
                }
                step.edited().ifPresent(how -> told.put("edited", how));
                ObjectNode changes = told.putObject("changes");
                step.changes()
                        .forEach(change ->
                                changes.put(change.path(), change.value().toString()));
            }
            found.loop().ifPresent(to -> node.put("loop", to));
            Conclusion.of(found)
                    .ifPresent(conclusion -> node.set("fault", Output.JSON.valueToTree(conclusion.fault())));
        });
    }

    public static ObjectNode root() {
        return JsonNodeFactory.instance.objectNode().put("format", 1);
    }

    public static String text(ObjectNode root) {
        return root.toPrettyString() + "\n";
    }
}
