package org.lemmata.checker.internal.ledger;

import java.nio.file.Path;
import java.util.Optional;
import org.lemmata.checker.internal.tlc.Simulation;

/** One piece of evidence for a claim. Claims that cite equal checks share their result. */
public sealed interface Check {
    Engine engine();

    Tier tier();

    /** The model's or the Java check's id. */
    String where();

    /** The operator, the method or the harness. */
    String subject();

    /** Whether it is the Java that is checked, and not the specification. */
    default boolean isOfJava() {
        return engine() != Engine.TLC;
    }

    /** The model that it searches or follows, if any. */
    default Optional<Model> tlaModel() {
        if (this instanceof Holds holds) {
            return Optional.of(holds.model());
        }
        if (this instanceof Witness witness) {
            return Optional.of(witness.model());
        }
        return this instanceof LockStep lockStep ? Optional.of(lockStep.model()) : Optional.empty();
    }

    /** Threads race only if they run at once. */
    default boolean needsAllCores() {
        return engine() == Engine.JCSTRESS;
    }

    /** An invariant or a property holds in a model. */
    record Holds(Model model, String subject) implements Check {
        @Override
        public Engine engine() {
            return Engine.TLC;
        }

        @Override
        public Tier tier() {
            return model.tier();
        }

        @Override
        public String where() {
            return model.id();
        }
    }

    /** A model reaches a state in which a claim's premise is true. */
    record Witness(Model model, String subject) implements Check {
        @Override
        public Engine engine() {
            return Engine.TLC;
        }

        @Override
        public Tier tier() {
            return model.tier().includes(Tier.FULL) ? model.tier() : Tier.FULL;
        }

        @Override
        public String where() {
            return model.id();
        }
    }

    /**
     * The Java, seen through a harness class, matches a model step for step.
     *
     * @param simulation what to follow instead, if the whole graph is too large
     */
    record LockStep(Model model, String where, String subject, Optional<Simulation> simulation, Tier tier)
            implements Check {
        @Override
        public Engine engine() {
            return Engine.LOCKSTEP;
        }
    }

    /** A program ends without error in every interleaving that Java PathFinder finds for the model in this file. */
    record Jpf(Path file, String where, String subject, Tier tier) implements Check {
        @Override
        public Engine engine() {
            return Engine.JPF;
        }
    }

    /** A method, written {@code package.Class#method}, or for jcstress a class, passes under a Java engine. */
    record Java(Engine engine, String where, String subject, Tier tier) implements Check {}
}
