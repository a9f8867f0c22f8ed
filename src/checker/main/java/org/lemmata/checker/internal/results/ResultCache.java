package org.lemmata.checker.internal.results;

import java.util.Optional;
import org.lemmata.checker.internal.base.watch.Footprint;
import org.lemmata.checker.internal.engines.api.Check;
import org.lemmata.checker.internal.engines.api.CheckResult;
import org.lemmata.checker.internal.ledger.Mutant;

/** Where results go as they come, and where those are found that need not be run again. */
public interface ResultCache {
    ResultCache NONE = new ResultCache() {};

    /** A pass or a failure on the very same inputs. It is asked for before anything runs, so it can note what those are. */
    default Optional<CheckResult> recall(Check check) {
        return Optional.empty();
    }

    /** Takes a result, with what the engines read on the way to it. */
    default void keep(CheckResult result, Footprint footprint) {}

    /** As {@link #keepTrial} was given it. */
    default Optional<MutantResult> recallTrial(Mutant mutant) {
        return Optional.empty();
    }

    /** What the checks found with a mutant's edits, before they are seen to pass without them. */
    default void keepTrial(MutantResult result, Footprint footprint) {}

    default void keep(MutantResult result) {}
}
