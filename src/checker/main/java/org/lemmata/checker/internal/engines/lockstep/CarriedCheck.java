package org.lemmata.checker.internal.engines.lockstep;

import java.util.Optional;
import org.lemmata.checker.internal.engines.api.Check;
import org.lemmata.checker.internal.engines.api.Engine;
import org.lemmata.checker.internal.project.Model;
import org.lemmata.checker.internal.project.Tier;

/** A claim's operator is checked on the graph that the Java follows, so what it says of the specification goes for the Java. */
record CarriedCheck(LockStepCheck run, Check basis) implements Check {
    @Override
    public Engine engine() {
        return run.engine();
    }

    @Override
    public Tier tier() {
        return run.tier().includes(basis.tier()) ? run.tier() : basis.tier();
    }

    @Override
    public String where() {
        return run.where();
    }

    @Override
    public String subject() {
        return run.subject();
    }

    @Override
    public Optional<Check> carries() {
        return Optional.of(basis);
    }

    @Override
    public Optional<Model> tlaModel() {
        return run.tlaModel();
    }

    @Override
    public String options() {
        return run.options();
    }
}
