package org.lemmata.checker.internal.results.saved;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.lemmata.checker.internal.base.cache.Cache;
import org.lemmata.checker.internal.base.input.Sources;
import org.lemmata.checker.internal.base.watch.Footprint;
import org.lemmata.checker.internal.engines.api.Check;
import org.lemmata.checker.internal.engines.api.CheckResult;
import org.lemmata.checker.internal.engines.api.Outcome;
import org.lemmata.checker.internal.ledger.Ledger;
import org.lemmata.checker.internal.ledger.Mutant;
import org.lemmata.checker.internal.results.MutantResult;
import org.lemmata.checker.internal.results.ResultCache;

/** Puts each result in the {@link LastResults}, to be shown, and in the {@link Cache} if it was decided, to be used again. */
public final class DiskResultCache implements ResultCache {
    private final Cache cache;
    private final Libraries libraries;
    private final Inputs inputs;
    private final LastResults store;
    private final Map<Object, String> keys = new HashMap<>();
    private final Map<Check, Map<String, String>> inputsOfChecks = new HashMap<>();
    private final Map<String, ResultFile> trials = new HashMap<>();

    public DiskResultCache(Ledger ledger, Sources sources, Cache cache) {
        this.cache = cache;
        this.libraries = new Libraries(ledger.project());
        this.inputs = new Inputs(ledger, sources, libraries);
        this.store = new LastResults(cache.output(), inputs);
    }

    public LastResults store() {
        return store;
    }

    @Override
    public synchronized Optional<CheckResult> recall(Check check) {
        Optional<ResultFile> known = recall(key(check), inputs.of(check));
        known.ifPresent(stored -> {
            inputsOfChecks.put(check, stored.inputs());
            store.save(stored);
        });
        return known.map(stored -> stored.toResult(check, true));
    }

    /** A check that was skipped does not take the place of a current result. */
    @Override
    public synchronized void keep(CheckResult result, Footprint footprint) {
        Check check = result.check();
        Observed observed = inputs.observe(check, footprint);
        ResultFile stored = ResultFile.of(result, observed.inputs());
        inputsOfChecks.put(check, stored.inputs());
        cache(key(check), inputs.of(check), stored, result.outcome().isDecided() && isWhole(observed, stored));
        if (result.outcome() != Outcome.SKIPPED
                || store.find(check).filter(DatedResult::isCurrent).isEmpty()) {
            store.save(stored);
        }
    }

    @Override
    public synchronized Optional<MutantResult> recallTrial(Mutant mutant) {
        Optional<ResultFile> known = recall(key(mutant), inputs.of(mutant));
        known.ifPresent(stored -> trials.put(mutant.id(), stored));
        return known.map(stored -> stored.toResult(mutant, true));
    }

    @Override
    public synchronized void keepTrial(MutantResult result, Footprint footprint) {
        Mutant mutant = result.mutant();
        boolean decided = result.error().isEmpty()
                && result.findings().stream().allMatch(finding -> finding.fate().isDecided());
        Observed observed = inputs.observe(mutant, footprint);
        ResultFile stored = ResultFile.of(result, observed.inputs());
        trials.put(mutant.id(), stored);
        cache(key(mutant), inputs.of(mutant), stored, decided && isWhole(observed, stored));
    }

    /** It depends on what its checks read with its edits, and without them. */
    @Override
    public synchronized void keep(MutantResult result) {
        Mutant mutant = result.mutant();
        if (result.fate() != MutantResult.Fate.SKIPPED
                || store.find(mutant).filter(DatedResult::isCurrent).isEmpty()) {
            ResultFile trial = requireNonNull(trials.get(mutant.id()));
            Map<String, String> all = new TreeMap<>(trial.inputs());
            for (Check check : mutant.checks()) {
                Map<String, String> observed = new HashMap<>(inputsOfChecks.getOrDefault(check, Map.of()));
                observed.keySet().removeAll(inputs.of(check).keySet());
                observed.forEach(all::putIfAbsent);
            }
            store.save(ResultFile.of(result, all).at(trial.ran()));
        }
    }

    private boolean isWhole(Observed observed, ResultFile stored) {
        observed.obstacle().ifPresent(why -> cache.output().note(stored.of() + " is not cached, since " + why));
        return observed.obstacle().isEmpty();
    }

    /** @param known the inputs that are known before a run */
    private Optional<ResultFile> recall(String key, Map<String, String> known) {
        return cache.get(key, Variants.class).flatMap(variants -> variants.find(isCurrent(known)));
    }

    /** A run that did not end also casts doubt on an earlier one that did. */
    private void cache(String key, Map<String, String> known, ResultFile stored, boolean reusable) {
        Variants variants = cache.peek(key, Variants.class)
                .orElse(Variants.NONE)
                .replacing(isCurrent(known), Optional.of(stored).filter(kept -> reusable && libraries.areUntouched()));
        if (variants.results().isEmpty()) {
            cache.remove(key);
        } else {
            cache.put(key, variants);
        }
    }

    private Predicate<ResultFile> isCurrent(Map<String, String> known) {
        return stored -> inputs.changed(stored.inputs(), known).isEmpty();
    }

    private String key(Check check) {
        return keys.computeIfAbsent(check, unknown -> inputs.cacheKey(check));
    }

    private String key(Mutant mutant) {
        return keys.computeIfAbsent(mutant.id(), unknown -> inputs.cacheKey(mutant));
    }
}
