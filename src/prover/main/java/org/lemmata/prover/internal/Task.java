package org.lemmata.prover.internal;

import java.util.List;
import java.util.Optional;

/**
 * A claim to prove.
 *
 * @param original the specification to which the behaviour only adds ghost variables, if it does
 * @param lemmas the claims that the proof may use. The same prover must have proved each, of the same subject
 */
public record Task(Subject subject, String claim, String invariant, Optional<String> original, List<String> lemmas) {}
