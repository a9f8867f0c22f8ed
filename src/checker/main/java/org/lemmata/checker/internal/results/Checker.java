package org.lemmata.checker.internal.results;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.lemmata.checker.internal.base.input.Sources;
import org.lemmata.checker.internal.base.process.Workspace;
import org.lemmata.checker.internal.base.tla.Specification;
import org.lemmata.checker.internal.base.tla.Traps;
import org.lemmata.checker.internal.engines.api.Check;
import org.lemmata.checker.internal.engines.api.CheckResult;
import org.lemmata.checker.internal.engines.api.Job;
import org.lemmata.checker.internal.engines.api.JobContext;
import org.lemmata.checker.internal.engines.api.Outcome;
import org.lemmata.checker.internal.engines.api.Side;
import org.lemmata.checker.internal.ledger.Ledger;
import org.lemmata.checker.internal.plan.Cores;
import org.lemmata.checker.internal.plan.Plan;
import org.lemmata.checker.internal.plan.Selection;
import org.lemmata.checker.internal.plan.Settings;
import org.lemmata.checker.internal.project.Model;
import org.lemmata.checker.internal.project.ProjectBuild;

/** Runs checks on the algorithm as it is shipped, but for those whose results are cached. */
public final class Checker {
    private final Ledger ledger;
    private final Workspace workspace;
    private final Settings settings;
    private final ResultCache cache;
    private final ProjectBuild build;

    private final Map<Model, List<String>> warnings = new HashMap<>();
    private final Set<Specification> fresh = new HashSet<>();

    public Checker(Ledger ledger, Sources sources, Workspace workspace, Settings settings, ResultCache cache) {
        this.ledger = ledger;
        this.workspace = workspace;
        this.settings = settings;
        this.cache = cache;
        this.build = new ProjectBuild(ledger.project(), sources, workspace, ledger.specifications());
    }

    public ProjectBuild build() {
        return build;
    }

    public List<ClaimResult> check(Selection selection) {
        Map<Check, CheckResult> results = run(selection.checks());
        return selection.claims().stream()
                .map(claim -> ClaimResult.of(claim, selection, results))
                .toList();
    }

    /** Refuses whatever can be seen to be wrong without running anything, so that it is not found minutes later. */
    void inspect(Collection<Check> checks) {
        for (Check check : checks) {
            check.tlaModel().ifPresent(model -> warnings.computeIfAbsent(model, this::inspect));
            if (check.side() == Side.JAVA && check.engine().missing().isEmpty()) {
                build.classpath();
            }
        }
    }

    private List<String> inspect(Model model) {
        Specification spec = build.specification(model);
        if (fresh.add(spec)) {
            spec.requireTranslated();
        }
        return new Traps(spec, model.config()).inspect();
    }

    public Map<Check, CheckResult> run(Collection<Check> checks) {
        Map<Check, CheckResult> results = new ConcurrentHashMap<>();
        checks.stream().distinct().forEach(check -> cache.recall(check).ifPresent(known -> results.put(check, known)));
        List<Check> unknown =
                checks.stream().filter(check -> !results.containsKey(check)).toList();
        inspect(unknown);
        List<Job> jobs = Plan.of(unknown);
        AtomicInteger waiting = new AtomicInteger(
                (int) jobs.stream().filter(job -> !job.engine().needsAllCores()).count());
        AtomicInteger done = new AtomicInteger();
        Cores.map(
                        jobs,
                        job -> job.engine().needsAllCores(),
                        job -> run(job, Cores.share(waiting.decrementAndGet()), jobs.size(), done))
                .forEach(made -> made.forEach(result -> results.put(result.check(), result)));
        return results;
    }

    private List<CheckResult> run(Job job, int cores, int total, AtomicInteger done) {
        long start = System.nanoTime();
        String name = job.engine().name() + " " + job.name();
        JobContext context = new JobContext(
                workspace.watched(),
                build,
                build,
                settings.limits(job.tier(), cores),
                ledger::configure,
                news -> settings.progress().accept("      " + name + ": " + news));
        context.progress().accept("started");
        List<CheckResult> results = new ArrayList<>();
        job.run(context, made -> {
            CheckResult result = made.withWarnings(warningsOf(made.check()));
            cache.keep(result, context.workspace().footprint());
            results.add(result);
        });
        long passed = results.stream()
                .filter(result -> result.outcome() == Outcome.PASS)
                .count();
        settings.progress()
                .accept(String.format(
                        Locale.ROOT,
                        "[%d/%d] %s: %s in %.0f s",
                        done.incrementAndGet(),
                        total,
                        name,
                        results.get(0).outcome() == Outcome.SKIPPED
                                ? "skipped"
                                : passed + " of " + results.size() + " passed",
                        (System.nanoTime() - start) / 1e9));
        return results;
    }

    private List<String> warningsOf(Check check) {
        return check.tlaModel()
                .filter(model -> check.checksOperator())
                .map(warnings::get)
                .orElse(List.of());
    }
}
