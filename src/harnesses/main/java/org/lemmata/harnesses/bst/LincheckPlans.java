package org.lemmata.harnesses.bst;

import java.util.stream.Stream;
import org.lemmata.checker.lincheck.LincheckPlan;
import org.lemmata.kit.set.Scenario;
import org.lemmata.kit.set.SequentialSet;
import org.lemmata.kit.set.SetPlans;
import org.lemmata.kit.set.SetScenarios;

/**
 * Lincheck's checks of the tree. Every one holds it to {@link SequentialSet}, checks obstruction-freedom, and ends by
 * validating its {@link Shape}.
 */
public final class LincheckPlans {
    private static final long SEED = 2015;

    private LincheckPlans() {}

    /** Two removals of keys that are there, which is where the helping is. */
    static LincheckPlan removalsOnEveryShape() {
        return plan(SetScenarios.pairsOnEveryShape(3).filter(scenario -> scenario.removals() == 2), 100);
    }

    static LincheckPlan pairsOnEveryShape() {
        return plan(SetScenarios.pairsOnEveryShape(3), 300);
    }

    static LincheckPlan atRandom() {
        return plan(SetScenarios.random(SEED, 5, 3, 3).limit(100), 300);
    }

    /** Those of the errata that are short enough for Lincheck to find. */
    static LincheckPlan directed() {
        return plan(
                Stream.of(
                                "10 : R10 / R10",
                                "20 10 : A12 / R20",
                                "20 10 : R20 / R20 C20",
                                "20 10 : A14 / A12 R20",
                                "30 10 20 : A12 / R30")
                        .map(Scenario::parse),
                500);
    }

    private static LincheckPlan plan(Stream<Scenario> scenarios, int interleavings) {
        return SetPlans.ofSet(Clients.class, scenarios)
                .ignoring(Shape.class)
                .withOptions(options -> options.checkObstructionFreedom(true))
                .withInterleavings(interleavings);
    }
}
