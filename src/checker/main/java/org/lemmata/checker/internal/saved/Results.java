package org.lemmata.checker.internal.saved;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.lemmata.checker.internal.cache.Cache;
import org.lemmata.checker.internal.input.Sources;
import org.lemmata.checker.internal.ledger.Check;
import org.lemmata.checker.internal.ledger.Ledger;
import org.lemmata.checker.internal.ledger.Mutant;
import org.lemmata.checker.internal.process.Outcome;
import org.lemmata.checker.internal.run.CheckResult;
import org.lemmata.checker.internal.run.Memory;
import org.lemmata.checker.internal.run.MutantResult;

/** Puts each result in the {@link Store}, to be shown, and in the {@link Cache} if it was decided, to be used again. */
public final class Results implements Memory {
    private final Cache cache;
    private final Libraries libraries;
    private final Inputs inputs;
    private final Store store;
    private final Map<Object, String> keys = new HashMap<>();

    public Results(Ledger ledger, Sources sources, Cache cache, Optional<Path> jpfHome) {
        this.cache = cache;
        this.libraries = new Libraries(jpfHome);
        this.inputs = new Inputs(ledger, sources, libraries);
        this.store = new Store(cache.output(), inputs);
    }

    public Store store() {
        return store;
    }

    @Override
    public synchronized Optional<CheckResult> recall(Check check) {
        Optional<Stored> known = cache.get(key(check), Stored.class);
        known.ifPresent(store::save);
        return known.map(stored -> stored.toResult(check, true));
    }

    /** A check that was skipped does not take the place of a current result. */
    @Override
    public synchronized void keep(CheckResult result) {
        Check check = result.check();
        Stored stored = Stored.of(result, inputs.of(check));
        cache(key(check), stored, result.outcome().isDecided());
        if (result.outcome() != Outcome.SKIPPED
                || store.find(check).filter(Saved::isCurrent).isEmpty()) {
            store.save(stored);
        }
    }

    @Override
    public synchronized Optional<MutantResult> recallTrial(Mutant mutant) {
        return cache.get(key(mutant), Stored.class).map(stored -> stored.toResult(mutant, true));
    }

    @Override
    public synchronized void keepTrial(MutantResult result) {
        Mutant mutant = result.mutant();
        boolean decided = result.error().isEmpty()
                && result.findings().stream().allMatch(finding -> finding.fate().isDecided());
        cache(key(mutant), Stored.of(result, inputs.of(mutant)), decided);
    }

    @Override
    public synchronized void keep(MutantResult result) {
        Mutant mutant = result.mutant();
        if (result.fate() != MutantResult.Fate.SKIPPED
                || store.find(mutant).filter(Saved::isCurrent).isEmpty()) {
            Stored stored = Stored.of(result, inputs.of(mutant));
            store.save(cache.get(key(mutant), Stored.class)
                    .map(trial -> stored.at(trial.ran()))
                    .orElse(stored));
        }
    }

    /** A run that did not end also casts doubt on an earlier one that did. */
    private void cache(String key, Stored stored, boolean decided) {
        if (decided && libraries.areUntouched()) {
            cache.put(key, stored);
        } else {
            cache.remove(key);
        }
    }

    private String key(Check check) {
        return keys.computeIfAbsent(check, unknown -> inputs.cacheKey(check));
    }

    private String key(Mutant mutant) {
        return keys.computeIfAbsent(mutant.id(), unknown -> inputs.cacheKey(mutant));
    }
}
