package org.lemmata.checker.internal.engines.z3;

import java.util.Optional;
import org.lemmata.checker.internal.engines.api.Check;
import org.lemmata.checker.internal.engines.api.Engine;
import org.lemmata.checker.internal.project.Model;
import org.lemmata.checker.internal.project.Tier;

/**
 * A claim's proof from an inductive invariant.
 *
 * @param model gives the specification, and a small size at which to seek examples
 * @param original the specification to which the model's only adds ghost variables, if it does
 */
record Induction(Engine engine, Model model, String subject, String invariant, Optional<String> original, Tier tier)
        implements Check {
    @Override
    public String where() {
        return model.id();
    }

    /** A mutant must make the claim itself false. That a proof fails does not show so. */
    @Override
    public boolean checksOperator() {
        return false;
    }

    @Override
    public Optional<Model> tlaModel() {
        return Optional.of(model);
    }

    @Override
    public Optional<String> bounds() {
        return Optional.of("any size, by the invariant " + invariant);
    }

    @Override
    public String options() {
        return invariant + " " + original;
    }
}
