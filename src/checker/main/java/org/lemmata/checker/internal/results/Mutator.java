package org.lemmata.checker.internal.results;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.lemmata.checker.internal.base.input.InputException;
import org.lemmata.checker.internal.base.input.Sources;
import org.lemmata.checker.internal.base.process.Workspace;
import org.lemmata.checker.internal.base.tla.Config;
import org.lemmata.checker.internal.base.tla.Config.Section;
import org.lemmata.checker.internal.engines.api.Check;
import org.lemmata.checker.internal.engines.api.CheckResult;
import org.lemmata.checker.internal.engines.api.Job;
import org.lemmata.checker.internal.engines.api.JobContext;
import org.lemmata.checker.internal.engines.api.Outcome;
import org.lemmata.checker.internal.engines.api.Replayer;
import org.lemmata.checker.internal.ledger.Edits;
import org.lemmata.checker.internal.ledger.Ledger;
import org.lemmata.checker.internal.ledger.Mutant;
import org.lemmata.checker.internal.ledger.Mutant.Expectation;
import org.lemmata.checker.internal.plan.Cores;
import org.lemmata.checker.internal.plan.Plan;
import org.lemmata.checker.internal.plan.Settings;
import org.lemmata.checker.internal.project.Model;
import org.lemmata.checker.internal.project.ProjectBuild;
import org.lemmata.checker.internal.project.Tier;
import org.lemmata.checker.internal.results.MutantResult.Fate;
import org.lemmata.checker.internal.results.MutantResult.Finding;

/**
 * Runs mutants. One is caught only if a claim's own check fails with its edits and passes without them. Each operator
 * that must fail is checked alone, so that no other failure can stand in for it.
 */
public record Mutator(Ledger ledger, Sources sources, Workspace workspace, Settings settings, ResultCache cache) {
    public List<MutantResult> run(List<Mutant> mutants) {
        Checker original = new Checker(ledger, sources, workspace, settings, cache);
        Map<String, MutantResult> trials = new ConcurrentHashMap<>();
        mutants.forEach(mutant -> cache.recallTrial(mutant).ifPresent(known -> trials.put(mutant.id(), known)));
        List<Mutant> untried = mutants.stream()
                .filter(mutant -> !trials.containsKey(mutant.id()))
                .toList();
        original.inspect(
                untried.stream().flatMap(mutant -> mutant.checks().stream()).toList());
        AtomicInteger done = new AtomicInteger();
        Cores.map(untried, Mutant::needsAllCores, mutant -> {
                    Workspace watched = workspace.watched();
                    MutantResult result = run(mutant, original.build(), watched);
                    cache.keepTrial(result, watched.footprint());
                    settings.progress()
                            .accept("[" + done.incrementAndGet() + "/" + untried.size() + "] " + mutant.id() + ": "
                                    + result.fate());
                    return result;
                })
                .forEach(result -> trials.put(result.mutant().id(), result));
        List<MutantResult> results = mutants.stream()
                .map(mutant -> requireNonNull(trials.get(mutant.id())))
                .toList();

        List<Check> catchers = results.stream()
                .flatMap(result -> result.findings().stream().filter(finding -> needsOriginal(result, finding)))
                .map(finding -> finding.evidence().check())
                .toList();
        if (!catchers.isEmpty()) {
            settings.progress().accept("Running the same checks without the edits");
        }
        Map<Check, CheckResult> unedited = original.run(catchers);
        List<MutantResult> confirmed =
                results.stream().map(result -> confirm(result, unedited)).toList();
        confirmed.forEach(cache::keep);
        return confirmed;
    }

    private MutantResult run(Mutant mutant, ProjectBuild shipped, Workspace watched) {
        try {
            ProjectBuild build = new ProjectBuild(ledger.project(), Edits.apply(mutant.edits(), sources), workspace);
            // One worker, whose counterexample is a shortest one.
            Function<Tier, JobContext> context = tier -> new JobContext(
                    watched,
                    build,
                    shipped,
                    settings.limits(tier, 1),
                    Mutator::alone,
                    news -> settings.progress().accept("      " + mutant.id() + ": " + news));
            Map<Check, CheckResult> results = new HashMap<>();
            List<Check> together = mutant.expectations().stream()
                    .filter(expected -> !expected.toFail() || expected.isOfProof())
                    .flatMap(expected -> expected.checks().stream())
                    .toList();
            run(together, context).forEach(result -> results.put(result.check(), result));
            Function<Check, CheckResult> once = check -> results.computeIfAbsent(
                    check, key -> run(List.of(check), context).get(0));
            List<Finding> findings = new ArrayList<>();
            for (Expectation expected : mutant.expectations()) {
                Finding finding = find(expected, once);
                findings.add(finding);
                if (mutant.replay().isPresent()
                        && expected.toFail()
                        && finding.fate() == Fate.CAUGHT
                        && finding.evidence().check().checksOperator()
                        && !failsAtOnce(finding)) {
                    findings.add(replay(finding, mutant.replay().get(), context.apply(Tier.QUICK)));
                }
            }
            return new MutantResult(mutant, findings, Optional.empty());
        } catch (InputException e) {
            return new MutantResult(mutant, List.of(), Optional.ofNullable(e.getMessage()));
        }
    }

    /** The configuration in which nothing can fail but these operators. */
    public static Config alone(Model model, List<String> operators) {
        return model.config().checkingOnly(operators).with(Section.CHECK_DEADLOCK, "FALSE");
    }

    private static List<CheckResult> run(List<Check> checks, Function<Tier, JobContext> context) {
        List<CheckResult> results = new ArrayList<>();
        for (Job job : Plan.of(checks)) {
            job.run(context.apply(job.tier()), results::add);
        }
        return results;
    }

    /** A violation in an initial state leaves no step to replay. */
    private static boolean failsAtOnce(Finding finding) {
        return finding.evidence()
                .trace()
                .filter(trace -> trace.states().size() == 1)
                .isPresent();
    }

    /** The bug is seen in running code if the edited Java follows the counterexample to its end. */
    private static Finding replay(Finding refuted, Check check, JobContext context) {
        Expectation follows =
                new Expectation("replay of " + refuted.expectation().subject(), List.of(check), false);
        CheckResult result = refuted.evidence()
                .trace()
                .map(trace -> ((Replayer) check.engine())
                        .replay(check, refuted.evidence().check().tlaModel().orElseThrow(), trace, context))
                .orElseGet(() -> CheckResult.inconclusive(check, "TLC gave no trace"));
        return find(follows, key -> result);
    }

    private static Finding find(Expectation expected, Function<Check, CheckResult> run) {
        Optional<CheckResult> failure = expected.checks().stream()
                .map(run)
                .filter(result -> result.isOwnFailure() || result.refutesInduction())
                .findFirst();
        if (failure.isPresent()) {
            return new Finding(expected, expected.toFail() ? Fate.CAUGHT : Fate.BROKEN, failure.get(), false);
        }
        List<CheckResult> results = expected.checks().stream().map(run).toList();
        return results.stream()
                .filter(CheckResult::isTrouble)
                .findFirst()
                .map(result -> new Finding(expected, Fate.INCONCLUSIVE, result, false))
                .or(() -> results.stream()
                        .filter(result -> result.outcome() == Outcome.PASS)
                        .findFirst()
                        .map(result ->
                                new Finding(expected, expected.toFail() ? Fate.SURVIVED : Fate.CAUGHT, result, false)))
                .orElseGet(() -> new Finding(expected, Fate.SKIPPED, results.get(0), false));
    }

    /** A lesson that refutes an operator does not say that it held before. */
    private static boolean needsOriginal(MutantResult result, Finding finding) {
        return finding.fate() == Fate.CAUGHT
                && (finding.expectation().isOfProof()
                        || result.mutant()
                                .breaks()
                                .contains(finding.expectation().subject()));
    }

    private static MutantResult confirm(MutantResult result, Map<Check, CheckResult> unedited) {
        List<Finding> findings = result.findings().stream()
                .map(finding -> needsOriginal(result, finding)
                        ? confirm(
                                finding,
                                requireNonNull(unedited.get(finding.evidence().check())))
                        : finding)
                .toList();
        return new MutantResult(result.mutant(), findings, result.error());
    }

    private static Finding confirm(Finding finding, CheckResult unedited) {
        return switch (unedited.outcome()) {
            case PASS -> finding;
            case FAIL -> new Finding(finding.expectation(), Fate.BROKEN, unedited, true);
            case INCONCLUSIVE, SKIPPED -> new Finding(finding.expectation(), Fate.INCONCLUSIVE, unedited, true);
        };
    }
}
