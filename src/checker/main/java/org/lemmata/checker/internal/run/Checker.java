package org.lemmata.checker.internal.run;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.lemmata.checker.internal.input.InputException;
import org.lemmata.checker.internal.input.Sources;
import org.lemmata.checker.internal.ledger.Check;
import org.lemmata.checker.internal.ledger.Claim;
import org.lemmata.checker.internal.ledger.Ledger;
import org.lemmata.checker.internal.ledger.Model;
import org.lemmata.checker.internal.ledger.Tier;
import org.lemmata.checker.internal.process.Outcome;
import org.lemmata.checker.internal.process.Workspace;
import org.lemmata.checker.internal.tla.Config;
import org.lemmata.checker.internal.tla.Specification;
import org.lemmata.checker.internal.tla.Traps;

/** Runs checks on the algorithm as it is shipped. */
public final class Checker {
    private final Ledger ledger;
    private final Workspace workspace;
    private final Settings settings;
    private final Subject subject;
    private final Graphs graphs;
    private final Map<Model, List<String>> warnings = new HashMap<>();
    private final Set<Specification> fresh = new HashSet<>();

    public Checker(Ledger ledger, Sources sources, Workspace workspace, Settings settings) {
        this.ledger = ledger;
        this.workspace = workspace;
        this.settings = settings;
        this.subject = new Subject(ledger.project(), sources, workspace);
        this.graphs = new Graphs(workspace, subject);
    }

    Graphs graphs() {
        return graphs;
    }

    public List<ClaimResult> check(List<Claim> claims, Tier tier) {
        Map<Check, CheckResult> results = run(
                claims.stream().flatMap(claim -> claim.checksIn(tier).stream()).toList());
        return claims.stream()
                .map(claim -> new ClaimResult(
                        claim,
                        claim.checksIn(tier).stream()
                                .map(check -> requireNonNull(results.get(check)))
                                .toList()))
                .toList();
    }

    /** Refuses whatever can be seen to be wrong without running anything, so that it is not found minutes later. */
    void inspect(Collection<Check> checks) {
        for (Check check : checks) {
            if (check instanceof Check.Holds holds) {
                warnings.computeIfAbsent(holds.model(), this::inspect);
            } else if (check instanceof Check.LockStep lockStep) {
                warnings.computeIfAbsent(lockStep.model(), this::inspect);
            }
            if (check.isOfJava()) {
                subject.classpath();
            }
        }
    }

    private List<String> inspect(Model model) {
        Specification spec = subject.specification(model);
        List<String> stale = fresh.add(spec) ? spec.staleTranslations() : List.of();
        if (!stale.isEmpty()) {
            throw new InputException(String.join("\n", stale));
        }
        return new Traps(spec, model.config()).inspect();
    }

    public Map<Check, CheckResult> run(Collection<Check> checks) {
        inspect(checks);
        List<Batch> batches = Batch.of(checks);
        AtomicInteger done = new AtomicInteger();
        Map<Check, CheckResult> results = new HashMap<>();
        Cores.map(batches, batch -> batch.checks().get(0).needsAllCores(), batch -> run(batch, batches.size(), done))
                .stream()
                .flatMap(List::stream)
                .forEach(result -> results.put(
                        result.check(),
                        result.check() instanceof Check.Holds holds
                                ? result.withWarnings(warnings.getOrDefault(holds.model(), List.of()))
                                : result));
        return results;
    }

    private List<CheckResult> run(Batch batch, int total, AtomicInteger done) {
        long start = System.nanoTime();
        Bench bench = new Bench(
                workspace,
                subject,
                graphs,
                settings.jpfHome(),
                settings.limits(batch.tier(), Cores.each(total)),
                news -> settings.progress().accept("      " + batch.name() + ": " + news));
        bench.progress().accept("started");
        List<CheckResult> results = batch.run(bench, model -> configure(model, batch));
        long passed = results.stream()
                .filter(result -> result.outcome() == Outcome.PASS)
                .count();
        settings.progress()
                .accept(String.format(
                        Locale.ROOT,
                        "[%d/%d] %s: %s in %.0f s",
                        done.incrementAndGet(),
                        total,
                        batch.name(),
                        results.get(0).outcome() == Outcome.SKIPPED
                                ? "skipped"
                                : passed + " of " + results.size() + " passed",
                        (System.nanoTime() - start) / 1e9));
        return results;
    }

    /** Leaves out the operators of claims that were not asked for. */
    private Config configure(Model model, Batch batch) {
        Set<String> operators = new HashSet<>(model.config().checked());
        operators.removeAll(ledger.citedIn(model));
        batch.checks().forEach(check -> operators.add(check.subject()));
        return model.config().checkingOnly(operators);
    }
}
