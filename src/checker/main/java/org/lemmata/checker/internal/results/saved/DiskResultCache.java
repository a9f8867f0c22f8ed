package org.lemmata.checker.internal.results.saved;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.lemmata.checker.internal.base.cache.Cache;
import org.lemmata.checker.internal.base.cache.Digests;
import org.lemmata.checker.internal.base.input.Sources;
import org.lemmata.checker.internal.base.watch.Footprint;
import org.lemmata.checker.internal.engines.api.Check;
import org.lemmata.checker.internal.engines.api.CheckResult;
import org.lemmata.checker.internal.engines.api.Outcome;
import org.lemmata.checker.internal.ledger.Ledger;
import org.lemmata.checker.internal.ledger.Mutant;
import org.lemmata.checker.internal.project.Project;
import org.lemmata.checker.internal.results.MutantResult;
import org.lemmata.checker.internal.results.ResultCache;

/** Puts each result in the {@link LastResults}, to be shown, and in the {@link Cache} if it was decided, to be used again. */
public final class DiskResultCache implements ResultCache {
    private final Project project;
    private final Cache cache;
    private final Libraries libraries;
    private final Inputs inputs;
    private final LastResults lastResults;
    private final Map<Object, String> keys = new HashMap<>();
    private final Map<Check, Map<String, String>> inputsOfChecks = new HashMap<>();
    private final Map<String, ResultFile> trials = new HashMap<>();

    public DiskResultCache(Ledger ledger, Sources sources, Cache cache) {
        this.project = ledger.project();
        this.cache = cache;
        this.libraries = new Libraries(ledger.project());
        this.inputs = new Inputs(ledger, sources, libraries);
        this.lastResults = new LastResults(cache.output(), inputs);
    }

    public LastResults lastResults() {
        return lastResults;
    }

    public Cache cache() {
        return cache;
    }

    /** Whether a check may read a file of the project. */
    public synchronized boolean reads(Check check, Path file) {
        return inputsOf(check).containsKey(project.nameOf(file));
    }

    /** Changes with all that the results of these checks, which have run, depend on. */
    public synchronized String digest(List<Check> checks) {
        return Digests.of(checks.stream()
                .map(check -> key(check) + new TreeMap<>(inputsOf(check)))
                .toList()
                .toString());
    }

    private Map<String, String> inputsOf(Check check) {
        return inputsOfChecks.getOrDefault(check, inputs.of(check));
    }

    @Override
    public synchronized Optional<CheckResult> recall(Check check) {
        Optional<ResultFile> known = inputs.cacheKeys(check).stream()
                .flatMap(key -> recall(key, inputs.of(check)).stream())
                .findFirst();
        known.ifPresent(file -> {
            inputsOfChecks.put(check, file.inputs());
            lastResults.save(file);
        });
        return known.map(file -> file.toResult(check, true));
    }

    /** A check that was skipped does not take the place of a current result. */
    @Override
    public synchronized void keep(CheckResult result, Footprint footprint) {
        Check check = result.check();
        Observed observed = inputs.observe(check, footprint);
        ResultFile file = ResultFile.of(result, observed.inputs());
        inputsOfChecks.put(check, file.inputs());
        cache(key(check), inputs.of(check), file, result.outcome().isDecided() && isWhole(observed, file));
        if (result.outcome() != Outcome.SKIPPED
                || lastResults.find(check).filter(DatedResult::isCurrent).isEmpty()) {
            lastResults.save(file);
        }
    }

    @Override
    public synchronized Optional<MutantResult> recallTrial(Mutant mutant) {
        Optional<ResultFile> known = recall(key(mutant), inputs.of(mutant));
        known.ifPresent(file -> trials.put(mutant.id(), file));
        return known.map(file -> file.toResult(mutant, true));
    }

    @Override
    public synchronized void keepTrial(MutantResult result, Footprint footprint) {
        Mutant mutant = result.mutant();
        boolean decided = result.error().isEmpty()
                && result.findings().stream().allMatch(finding -> finding.fate().isDecided());
        Observed observed = inputs.observe(mutant, footprint);
        ResultFile file = ResultFile.of(result, observed.inputs());
        trials.put(mutant.id(), file);
        cache(key(mutant), inputs.of(mutant), file, decided && isWhole(observed, file));
    }

    /** It depends on what its checks read with its edits, and without them. */
    @Override
    public synchronized void keep(MutantResult result) {
        Mutant mutant = result.mutant();
        if (result.fate() != MutantResult.Fate.SKIPPED
                || lastResults.find(mutant).filter(DatedResult::isCurrent).isEmpty()) {
            ResultFile trial = requireNonNull(trials.get(mutant.id()));
            Map<String, String> all = new TreeMap<>(trial.inputs());
            for (Check check : mutant.checks()) {
                Map<String, String> observed = new HashMap<>(inputsOfChecks.getOrDefault(check, Map.of()));
                observed.keySet().removeAll(inputs.of(check).keySet());
                observed.forEach(all::putIfAbsent);
            }
            lastResults.save(ResultFile.of(result, all).at(trial.ran()));
        }
    }

    private boolean isWhole(Observed observed, ResultFile file) {
        observed.obstacle().ifPresent(why -> cache.output().note(file.of() + " is not cached, since " + why));
        return observed.obstacle().isEmpty();
    }

    /** @param known the inputs that are known before a run */
    private Optional<ResultFile> recall(String key, Map<String, String> known) {
        return cache.get(key, Variants.class).flatMap(variants -> variants.find(isCurrent(known)));
    }

    /** A run that did not end also casts doubt on an earlier one that did. */
    private void cache(String key, Map<String, String> known, ResultFile file, boolean reusable) {
        Variants variants = cache.peek(key, Variants.class)
                .orElse(Variants.NONE)
                .replacing(isCurrent(known), Optional.of(file).filter(kept -> reusable && libraries.areUntouched()));
        if (variants.results().isEmpty()) {
            cache.remove(key);
        } else {
            cache.put(key, variants);
        }
    }

    private Predicate<ResultFile> isCurrent(Map<String, String> known) {
        return file -> inputs.changed(file.inputs(), known).isEmpty();
    }

    private String key(Check check) {
        return keys.computeIfAbsent(check, unknown -> inputs.cacheKeys(check).get(0));
    }

    private String key(Mutant mutant) {
        return keys.computeIfAbsent(mutant.id(), unknown -> inputs.cacheKey(mutant));
    }
}
