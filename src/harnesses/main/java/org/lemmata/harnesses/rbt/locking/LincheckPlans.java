package org.lemmata.harnesses.rbt.locking;

import java.util.stream.Stream;
import org.lemmata.checker.lincheck.LincheckPlan;
import org.lemmata.harnesses.rbt.Scenarios;
import org.lemmata.kit.set.Scenario;
import org.lemmata.kit.set.SequentialSet;
import org.lemmata.kit.set.SetPlans;

/** Lincheck's checks of the tree. Every one holds it to {@link SequentialSet}, and ends by validating its shape. */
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
        return Scenarios.forTree(SetPlans.ofSet(Clients.class, scenarios), Shapes.class)
                .withInterleavings(interleavings);
    }
}
