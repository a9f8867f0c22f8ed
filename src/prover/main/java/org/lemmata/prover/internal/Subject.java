package org.lemmata.prover.internal;

import java.util.List;
import java.util.Map;
import java.util.Set;
import tla2sany.semantic.ModuleNode;

/**
 * The specification that claims are about.
 *
 * @param ownModules the names of the modules that are the user's
 * @param behaviour the name of the specification, or else those of its initial predicate and its next-state action
 * @param constants what a configuration says of each, such as {@code = 2} or {@code <- Other}. It gives the small size, and says
 *     which are model values
 */
public record Subject(
        ModuleNode module, Set<String> ownModules, List<String> behaviour, Map<String, String> constants) {
    Subject at(Map<String, String> size) {
        return new Subject(module, ownModules, behaviour, size);
    }
}
