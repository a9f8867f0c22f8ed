package org.lemmata.checker.internal.saved;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.lemmata.checker.internal.cache.Cache;
import org.lemmata.checker.internal.input.Sources;
import org.lemmata.checker.internal.ledger.Check;
import org.lemmata.checker.internal.ledger.Ledger;
import org.lemmata.checker.internal.ledger.Mutant;
import org.lemmata.checker.internal.process.Outcome;
import org.lemmata.checker.internal.run.CheckResult;
import org.lemmata.checker.internal.run.Memory;
import org.lemmata.checker.internal.run.MutantResult;
import org.lemmata.checker.internal.watch.Footprint;

/** Puts each result in the {@link Store}, to be shown, and in the {@link Cache} if it was decided, to be used again. */
public final class Results implements Memory {
    private final Cache cache;
    private final Libraries libraries;
    private final Inputs inputs;
    private final Store store;
    private final Map<Object, String> keys = new HashMap<>();
    private final Map<Check, Map<String, String>> inputsOfChecks = new HashMap<>();
    private final Map<String, Stored> trials = new HashMap<>();

    public Results(Ledger ledger, Sources sources, Cache cache, Optional<Path> jpfHome) {
        this.cache = cache;
        this.libraries = new Libraries(ledger.project(), jpfHome);
        this.inputs = new Inputs(ledger, sources, libraries);
        this.store = new Store(cache.output(), inputs);
    }

    public Store store() {
        return store;
    }

    @Override
    public synchronized Optional<CheckResult> recall(Check check) {
        Optional<Stored> known = recall(key(check), inputs.of(check));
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
        Stored stored = Stored.of(result, observed.inputs());
        inputsOfChecks.put(check, stored.inputs());
        cache(key(check), inputs.of(check), stored, result.outcome().isDecided() && isWhole(observed, stored));
        if (result.outcome() != Outcome.SKIPPED
                || store.find(check).filter(Saved::isCurrent).isEmpty()) {
            store.save(stored);
        }
    }

    @Override
    public synchronized Optional<MutantResult> recallTrial(Mutant mutant) {
        Optional<Stored> known = recall(key(mutant), inputs.of(mutant));
        known.ifPresent(stored -> trials.put(mutant.id(), stored));
        return known.map(stored -> stored.toResult(mutant, true));
    }

    @Override
    public synchronized void keepTrial(MutantResult result, Footprint footprint) {
        Mutant mutant = result.mutant();
        boolean decided = result.error().isEmpty()
                && result.findings().stream().allMatch(finding -> finding.fate().isDecided());
        Observed observed = inputs.observe(mutant, footprint);
        Stored stored = Stored.of(result, observed.inputs());
        trials.put(mutant.id(), stored);
        cache(key(mutant), inputs.of(mutant), stored, decided && isWhole(observed, stored));
    }

    /** It depends on what its checks read with its edits, and without them. */
    @Override
    public synchronized void keep(MutantResult result) {
        Mutant mutant = result.mutant();
        if (result.fate() != MutantResult.Fate.SKIPPED
                || store.find(mutant).filter(Saved::isCurrent).isEmpty()) {
            Stored trial = requireNonNull(trials.get(mutant.id()));
            Map<String, String> all = new TreeMap<>(trial.inputs());
            for (Check check : mutant.checks()) {
                Map<String, String> observed = new HashMap<>(inputsOfChecks.getOrDefault(check, Map.of()));
                observed.keySet().removeAll(inputs.of(check).keySet());
                observed.forEach(all::putIfAbsent);
            }
            store.save(Stored.of(result, all).at(trial.ran()));
        }
    }

    private boolean isWhole(Observed observed, Stored stored) {
        observed.obstacle().ifPresent(why -> cache.output().note(stored.of() + " is not cached, since " + why));
        return observed.obstacle().isEmpty();
    }

    /** @param known the inputs that are known before a run */
    private Optional<Stored> recall(String key, Map<String, String> known) {
        return cache.get(key, Variants.class).flatMap(variants -> variants.find(isCurrent(known)));
    }

    /** A run that did not end also casts doubt on an earlier one that did. */
    private void cache(String key, Map<String, String> known, Stored stored, boolean reusable) {
        Variants variants = cache.peek(key, Variants.class)
                .orElse(Variants.NONE)
                .replacing(isCurrent(known), Optional.of(stored).filter(kept -> reusable && libraries.areUntouched()));
        if (variants.results().isEmpty()) {
            cache.remove(key);
        } else {
            cache.put(key, variants);
        }
    }

    private Predicate<Stored> isCurrent(Map<String, String> known) {
        return stored -> inputs.changed(stored.inputs(), known).isEmpty();
    }

    private String key(Check check) {
        return keys.computeIfAbsent(check, unknown -> inputs.cacheKey(check));
    }

    private String key(Mutant mutant) {
        return keys.computeIfAbsent(mutant.id(), unknown -> inputs.cacheKey(mutant));
    }
}
