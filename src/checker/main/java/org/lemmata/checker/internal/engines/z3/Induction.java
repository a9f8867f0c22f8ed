package org.lemmata.checker.internal.engines.z3;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lemmata.checker.internal.engines.api.Check;
import org.lemmata.checker.internal.engines.api.Engine;
import org.lemmata.checker.internal.project.Model;
import org.lemmata.checker.internal.project.Tier;

/**
 * A claim's proof from an inductive invariant.
 *
 * @param model gives the specification, and a small size at which to seek examples
 * @param lemmas the proofs in that model that it uses, directly or not, by their claims' ids. Each comes after those that it uses
 * @param otherSizes the constants of the claim's other models
 */
record Induction(
        Engine engine,
        Model model,
        Goal goal,
        Map<String, Goal> lemmas,
        List<Map<String, String>> otherSizes,
        Tier tier)
        implements Check {

    /**
     * @param original the specification to which the model's only adds ghost variables, if it does
     * @param uses the ids that the ledger lists
     */
    record Goal(String operator, String invariant, Optional<String> original, List<String> uses) {}

    @Override
    public String where() {
        return model.id();
    }

    @Override
    public String subject() {
        return goal.operator;
    }

    @Override
    public boolean isInduction() {
        return true;
    }

    @Override
    public Optional<Model> tlaModel() {
        return Optional.of(model);
    }

    @Override
    public Optional<String> bounds() {
        return Optional.of("any size, by the invariant " + goal.invariant);
    }

    @Override
    public String options() {
        return goal + " " + lemmas + " " + otherSizes;
    }
}
