package org.lemmata.checker.internal.results.sweep;

import java.util.List;
import java.util.Locale;

/**
 * What became of a generated mutant. Users keep these, within a {@link Sweep}.
 *
 * @param file its name in the project
 * @param name tells it from the file's others
 */
public record Trial(String file, int line, String kind, String name, Finding finding) {

    /** In the order in which they are counted. */
    public enum Fate {
        CAUGHT,
        SURVIVED,
        /** It survived, and the ledger says why that is right. */
        HARMLESS,
        TIMEOUT,
        /** It does not compile, or an engine stopped at it without a verdict on a claim. */
        ERROR,
        UNTRIED;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * A fate, and how it came about.
     *
     * @param claims those whose own checks failed in the first run that caught it
     * @param detail that run, what went wrong, or why it is harmless
     */
    public record Finding(Fate fate, List<String> claims, String detail) {}

    public Fate fate() {
        return finding.fate;
    }
}
