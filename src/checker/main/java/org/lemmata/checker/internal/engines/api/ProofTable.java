package org.lemmata.checker.internal.engines.api;

import java.util.List;
import java.util.Map;

/**
 * Why a proof by induction works.
 *
 * @param needs for each conjunct of the invariant, and last for the claim: each step that could break it, with the conjuncts
 *     that were used to show that it does not
 */
public record ProofTable(Map<String, Map<String, List<String>>> needs) {}
