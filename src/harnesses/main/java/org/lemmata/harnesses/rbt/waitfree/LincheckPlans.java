package org.lemmata.harnesses.rbt.waitfree;

import java.util.stream.Stream;
import org.lemmata.checker.lincheck.LincheckPlan;
import org.lemmata.harnesses.rbt.Scenarios;
import org.lemmata.kit.set.Scenario;
import org.lemmata.kit.set.SequentialMap;
import org.lemmata.kit.set.SetPlans;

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
        return Scenarios.forTree(SetPlans.ofMap(Clients.class, scenarios), Shapes.class)
                .withOptions(options -> options.checkObstructionFreedom(true))
                .withInterleavings(interleavings);
    }
}
