package org.lemmata.harnesses.rbt.waitfree;

import java.util.stream.Stream;
import org.lemmata.checker.lincheck.LincheckPlan;
import org.lemmata.harnesses.rbt.Scenarios;
import org.lemmata.harnesses.set.Scenario;
import org.lemmata.harnesses.set.SequentialMap;

/**
 * Lincheck's checks of the tree. Every one holds it to {@link SequentialMap}, checks obstruction-freedom, and ends by
 * validating its shape.
 */
public final class LincheckPlans {
    private LincheckPlans() {}

    static LincheckPlan directed() {
        return plan(Scenarios.directed(), 200);
    }

    static LincheckPlan pairsOfUpdates() {
        return plan(Scenarios.pairsOfUpdates(), 50);
    }

    static LincheckPlan atRandom() {
        return plan(Scenarios.atRandom(), 100);
    }

    private static LincheckPlan plan(Stream<Scenario> scenarios, int interleavings) {
        return new LincheckPlan(
                Clients.class,
                SequentialMap.class,
                scenarios.map(scenario -> scenario.forLincheck(Clients.class)).toList(),
                interleavings,
                Scenarios.options(Shapes.class).checkObstructionFreedom(true));
    }
}
