package org.lemmata.checker.internal.run;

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
import java.util.stream.Stream;
import org.lemmata.checker.internal.input.InputException;
import org.lemmata.checker.internal.input.Sources;
import org.lemmata.checker.internal.ledger.Check;
import org.lemmata.checker.internal.ledger.Engine;
import org.lemmata.checker.internal.ledger.Ledger;
import org.lemmata.checker.internal.ledger.Model;
import org.lemmata.checker.internal.process.Outcome;
import org.lemmata.checker.internal.process.Workspace;
import org.lemmata.checker.internal.tla.Config;
import org.lemmata.checker.internal.tla.Specification;
import org.lemmata.checker.internal.tla.Traps;

/** Runs checks on the algorithm as it is shipped, but for those whose results it remembers. */
public final class Checker {
    private final Ledger ledger;
    private final Workspace workspace;
    private final Settings settings;
    private final Memory memory;
    private final Subject subject;
    private final Graphs graphs;
    private final Map<Model, List<String>> warnings = new HashMap<>();
    private final Set<Specification> fresh = new HashSet<>();

    public Checker(Ledger ledger, Sources sources, Workspace workspace, Settings settings, Memory memory) {
        this.ledger = ledger;
        this.workspace = workspace;
        this.settings = settings;
        this.memory = memory;
        this.subject = new Subject(ledger.project(), sources, workspace, ledger.specifications());
        this.graphs = new Graphs(workspace, subject);
    }

    Graphs graphs() {
        return graphs;
    }

    public List<ClaimResult> check(Selection selection) {
        return selection.judge(run(selection.checks()));
    }

    /** Refuses whatever can be seen to be wrong without running anything, so that it is not found minutes later. */
    void inspect(Collection<Check> checks) {
        for (Check check : checks) {
            check.tlaModel().ifPresent(model -> warnings.computeIfAbsent(model, this::inspect));
            if (check.isOfJava()
                    && (check.engine() != Engine.JPF || settings.jpfHome().isPresent())) {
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
        Map<Check, CheckResult> results = new ConcurrentHashMap<>();
        checks.stream().distinct().forEach(check -> memory.recall(check).ifPresent(known -> results.put(check, known)));
        List<Check> unknown =
                checks.stream().filter(check -> !results.containsKey(check)).toList();
        inspect(unknown);
        List<Batch> batches = Batch.of(unknown);
        AtomicInteger waiting = new AtomicInteger(
                (int) batches.stream().filter(batch -> !batch.needsAllCores()).count());
        AtomicInteger done = new AtomicInteger();
        Cores.map(
                        batches,
                        Batch::needsAllCores,
                        batch -> run(batch, Cores.share(waiting.decrementAndGet()), batches.size(), done))
                .forEach(made -> made.forEach(result -> results.put(result.check(), result)));
        return results;
    }

    private List<CheckResult> run(Batch batch, int cores, int total, AtomicInteger done) {
        long start = System.nanoTime();
        Bench bench = new Bench(
                workspace.watched(),
                subject,
                graphs,
                settings,
                settings.limits(batch.tier(), cores),
                news -> settings.progress().accept("      " + batch.name() + ": " + news));
        bench.progress().accept("started");
        List<CheckResult> results = new ArrayList<>();
        batch.run(bench, model -> configure(model, batch), made -> {
            CheckResult result = made.check() instanceof Check.Holds holds
                    ? made.withWarnings(warnings.getOrDefault(holds.model(), List.of()))
                    : made;
            memory.keep(result, bench.workspace().footprint());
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
                        batch.name(),
                        results.get(0).outcome() == Outcome.SKIPPED
                                ? "skipped"
                                : passed + " of " + results.size() + " passed",
                        (System.nanoTime() - start) / 1e9));
        return results;
    }

    /** Leaves out the operators of claims that were not asked for. */
    private Config configure(Model model, Batch batch) {
        return model.config()
                .checkingOnly(Stream.concat(ledger.ownOperators(model).stream(), batch.subjects().stream())
                        .toList());
    }
}
