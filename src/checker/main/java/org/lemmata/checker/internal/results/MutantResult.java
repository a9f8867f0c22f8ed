package org.lemmata.checker.internal.results;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.lemmata.checker.internal.engines.api.CheckResult;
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
        /** An edition keeps all that the ledger says that it does. */
        HARMLESS,
        /** The checks did what the ledger says. */
        CAUGHT,
        /** The only checks that could tell need an engine that is not there. */
        SKIPPED,
        /** A check did not run to its end, on the mutant or on the original. */
        INCONCLUSIVE,
        /** The edits no longer apply, or the result does not parse or compile. */
        ERROR,
        /** A check fails that should pass: on the original, or of a claim that a lesson keeps. */
        BROKEN,
        /** The checks that should fail all passed. */
        SURVIVED;

        /** Whether running it again should give the same. */
        public boolean isDecided() {
            return this != SKIPPED && this != INCONCLUSIVE;
        }

        /** Whether there is nothing to explain. */
        public boolean isExpected() {
            return compareTo(SKIPPED) <= 0;
        }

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
        Fate worst = findings.stream()
                .map(Finding::fate)
                .max(Comparator.naturalOrder())
                .orElse(Fate.ERROR);
        return worst == Fate.CAUGHT && mutant.type() == Mutant.Type.EDITION ? Fate.HARMLESS : worst;
    }
}
