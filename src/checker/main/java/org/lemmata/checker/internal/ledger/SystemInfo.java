package org.lemmata.checker.internal.ledger;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * What a ledger says of its system as a whole.
 *
 * @param notation how to read the counterexamples of its errata
 * @param algorithm the files of which mutants are generated, if the ledger lists them
 */
public record SystemInfo(
        String name,
        String title,
        Optional<String> paper,
        Optional<String> notation,
        List<Path> algorithm,
        List<Harmless> harmless) {

    /** Whether a claim or a mutant is this system's. */
    public boolean owns(String id) {
        return id.startsWith(name + "/");
    }

    /** A citation without the paper. */
    public String place(String citation) {
        return paper.filter(citation::startsWith)
                .map(whole -> citation.substring(whole.length()).replaceFirst("^, ", ""))
                .orElse(citation);
    }
}
