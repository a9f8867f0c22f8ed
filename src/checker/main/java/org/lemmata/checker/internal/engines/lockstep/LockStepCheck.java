package org.lemmata.checker.internal.engines.lockstep;

import java.util.List;
import java.util.Optional;
import org.lemmata.checker.internal.engines.api.Check;
import org.lemmata.checker.internal.engines.api.Engine;
import org.lemmata.checker.internal.project.Model;
import org.lemmata.checker.internal.project.Simulation;
import org.lemmata.checker.internal.project.Tier;

/**
 * The Java, seen through a harness class, matches a model step for step.
 *
 * @param simulation what to follow instead, if the whole graph is too large
 * @param inferred the variables that the harness does not show, and that are taken to follow from the steps
 * @param follow the operator that gives such variables their values where the Java has left the specification
 */
public record LockStepCheck(
        Engine engine,
        Model model,
        String where,
        String subject,
        Optional<Simulation> simulation,
        Tier tier,
        List<String> inferred,
        Optional<String> follow)
        implements Check {

    @Override
    public Optional<Model> tlaModel() {
        return Optional.of(model);
    }

    @Override
    public String options() {
        return simulation.map(Simulation::key).orElse("")
                + (inferred.isEmpty() ? "" : " inferring " + inferred)
                + follow.map(" following "::concat).orElse("");
    }
}
