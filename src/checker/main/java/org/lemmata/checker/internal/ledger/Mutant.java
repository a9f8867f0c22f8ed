package org.lemmata.checker.internal.ledger;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.input.Location;
import org.lemmata.checker.internal.engines.api.Check;
import org.lemmata.checker.internal.engines.api.Side;

/**
 * Edits of the algorithm, and what the checks must then find. Errata, lessons and editions are mutants with more to say.
 *
 * @param notes what else the ledger says of it, by key, in order
 * @param breaks the ids of the claims that it breaks
 * @param replay the check through whose harness the edited Java must follow each of TLC's counterexamples
 */
public record Mutant(
        String id,
        Type type,
        String about,
        Map<String, String> notes,
        List<Edit> edits,
        List<String> breaks,
        List<Expectation> expectations,
        Optional<Check> replay) {

    /** All that may be run for it. */
    public List<Check> checks() {
        return Stream.concat(expectations.stream().flatMap(expected -> expected.checks().stream()), replay.stream())
                .distinct()
                .toList();
    }

    /** A note that every mutant of its type has. */
    public String note(String key) {
        return requireNonNull(notes.get(key), key);
    }

    public boolean needsAllCores() {
        return checks().stream().anyMatch(check -> check.engine().needsAllCores());
    }

    /** Why it is in the ledger. */
    public enum Type {
        /** To show that a check can fail. */
        MUTANT,
        /** It restores what the paper printed, which is wrong. */
        ERRATUM,
        /** It shows what the paper says that the algorithm, or a simpler one, lacks. It may have no edits. */
        LESSON,
        /** It is what another edition prints, or what the text leaves open, and breaks nothing. */
        EDITION,
        /** An erratum that does not stand. Its edits still break a claim, but are no fair reading of the paper. */
        WITHDRAWN;

        @Override
        public String toString() {
            return this == WITHDRAWN ? "withdrawn erratum" : name().toLowerCase(Locale.ROOT);
        }
    }

    /** Replaces the one place in a file that has this text, whatever its spacing. */
    public record Edit(Path file, String text, String replacement, Location location) {
        public boolean isJava() {
            return file.toString().endsWith(".java");
        }

        public Side side() {
            return isJava() ? Side.JAVA : Side.SPEC;
        }
    }

    /**
     * One of these checks must fail, or else, if {@code toFail} is false, all must pass.
     *
     * @param subject the id of the claim whose checks they are, or the operator that a lesson refutes
     */
    public record Expectation(String subject, List<Check> checks, boolean toFail) {
        /** Its checks are all about the same. */
        public Side side() {
            return checks.get(0).side();
        }

        /** Whether it is that a proof fails, with a counterexample to induction. */
        public boolean isOfProof() {
            return checks.get(0).isInduction();
        }
    }
}
