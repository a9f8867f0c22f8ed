package org.lemmata.prover.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import tla2sany.semantic.ModuleNode;

/**
 * A claim to prove.
 *
 * @param ownModules the names of the modules that are the user's
 * @param behaviour the name of the specification, or else those of its initial predicate and its next-state action
 * @param constants what a configuration says of each, such as {@code = 2} or {@code <- Other}. It gives the small size, and says
 *     which are model values
 * @param original the specification to which the behaviour only adds ghost variables, if it does
 */
public record Task(
        ModuleNode module,
        Set<String> ownModules,
        List<String> behaviour,
        Map<String, String> constants,
        String claim,
        String invariant,
        Optional<String> original) {}
