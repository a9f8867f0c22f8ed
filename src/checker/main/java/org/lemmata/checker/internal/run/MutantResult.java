package org.lemmata.checker.internal.run;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.lemmata.checker.internal.ledger.Mutant;
import org.lemmata.checker.internal.ledger.Mutant.Expectation;

/**
 * What became of a mutant.
 *
 * @param error why it could not be tried
 */
public record MutantResult(Mutant mutant, List<Finding> findings, Optional<String> error) {

    /** From best to worst. */
    public enum Fate {
        /** The checks did what the ledger says. */
        CAUGHT,
        /** A check did not run to its end, on the mutant or on the original. */
        INCONCLUSIVE,
        /** The edits no longer apply, or the result does not parse or compile. */
        ERROR,
        /** A check fails that should pass: on the original, or of a claim that a lesson keeps. */
        BROKEN,
        /** The checks that should fail all passed. */
        SURVIVED;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * What became of one expectation.
     *
     * @param evidence the result that decided it
     * @param onOriginal whether that is a result for the sources without the edits
     */
    public record Finding(Expectation expectation, Fate fate, CheckResult evidence, boolean onOriginal) {}

    public Fate fate() {
        return findings.stream()
                .map(Finding::fate)
                .max(Comparator.naturalOrder())
                .orElse(Fate.ERROR);
    }
}
