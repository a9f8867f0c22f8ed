package org.lemmata.checker.internal.engines.tlc;

import java.util.Optional;
import org.lemmata.checker.internal.engines.api.Check;
import org.lemmata.checker.internal.engines.api.Engine;
import org.lemmata.checker.internal.project.Model;
import org.lemmata.checker.internal.project.Tier;

/** An invariant or a property holds in a model; or, for a witness, the model reaches a state in which it is true. */
record ModelCheck(Engine engine, Model model, String subject, boolean isWitness) implements Check {

    /** No witness is sought in the quick tier. */
    @Override
    public Tier tier() {
        return isWitness && model.tier() == Tier.QUICK ? Tier.FULL : model.tier();
    }

    @Override
    public String where() {
        return model.id();
    }

    @Override
    public Optional<Model> tlaModel() {
        return Optional.of(model);
    }
}
