package org.lemmata.checker.internal.engines.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.lemmata.checker.internal.project.Model;
import org.lemmata.checker.internal.project.Simulation;
import org.lemmata.checker.internal.project.Tier;

/** One piece of evidence for a claim. Claims that cite equal checks share their result, so each kind is a record. */
public interface Check {
    Engine engine();

    Tier tier();

    /** The model's or the Java check's id, which starts with its system. */
    String where();

    /** For the specification, an operator. For the Java, {@code package.Class} or {@code package.Class#method}. */
    String subject();

    default Side side() {
        return engine().side();
    }

    /** Whether it only shows that its claim's premise is reached. That alone makes no claim hold. */
    default boolean isWitness() {
        return false;
    }

    /** Whether it is a proof by induction. That one fails does not make its claim false. */
    default boolean isInduction() {
        return false;
    }

    /** Whether it searches for a behaviour that breaks an operator of the specification. */
    default boolean checksOperator() {
        return side() == Side.SPEC && !isWitness() && !isInduction();
    }

    /** If it carries a claim to the Java: the check of the claim's operator on the graph that it follows. */
    default Optional<Check> carries() {
        return Optional.empty();
    }

    default boolean isCarrier() {
        return carries().isPresent();
    }

    /** The model that it searches or follows, if any. A check whose results have traces has one. */
    default Optional<Model> tlaModel() {
        return Optional.empty();
    }

    /** The project's files that it depends on, beside those of its model and, for the Java, of its subject. */
    default List<Path> files() {
        return List.of();
    }

    /** Its bounds in words, if the ledger itself sets them. The report shows them until it has run. */
    default Optional<String> bounds() {
        return Optional.empty();
    }

    /** Whatever else the ledger says of it that could change its result. */
    default String options() {
        return tlaModel().flatMap(Model::simulation).map(Simulation::key).orElse("");
    }

    /** Tells it from all others in its project. Saved results are found by this. */
    default String key() {
        return engine().name() + (isWitness() ? " witness " : " ") + where() + " " + subject()
                + carries().map(basis -> " carrying " + basis.subject()).orElse("");
    }

    /** A check of which there is no more to say. */
    record Plain(Engine engine, String where, String subject, Tier tier) implements Check {}
}
