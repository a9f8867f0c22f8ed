package org.lemmata.harnesses.rbt.bottomup;

import java.util.Random;
import java.util.stream.Stream;
import org.lemmata.checker.lincheck.LincheckPlan;
import org.lemmata.harnesses.rbt.Scenarios;
import org.lemmata.kit.set.Operation;
import org.lemmata.kit.set.Scenario;
import org.lemmata.kit.set.SequentialSet;
import org.lemmata.kit.set.SetPlans;
import org.lemmata.kit.set.SetScenarios;

/** Lincheck's checks of the tree. Every one holds it to {@link SequentialSet}, and ends by validating its shape. */
public final class LincheckPlans {
    private static final long SEED = 2014;

    private LincheckPlans() {}

    /** The first node, one parent, one key, a flip at the root, and two rebalances below one node. */
    static LincheckPlan directed() {
        return plan(
                Stream.of(
                                ": A10 / A20",
                                "10 : A2 / A12",
                                "20 10 : A12 / A12 C12",
                                "20 10 30 : A2 / A32",
                                "40 20 60 10 30 50 70 : A2 / A72")
                        .map(Scenario::parse),
                100);
    }

    /** Three threads with two inserts each, on trees of nine keys. */
    static LincheckPlan atRandom() {
        Random random = new Random(SEED);
        return plan(
                SetScenarios.random(SEED, 9, 3, 2)
                        .limit(20)
                        .map(scenario -> new Scenario(
                                scenario.tree(),
                                scenario.scripts().stream()
                                        .map(script -> script.stream()
                                                .map(call -> new Operation(
                                                        Operation.Kind.ADD, call.key() + random.nextInt(1, 4)))
                                                .toList())
                                        .toList())),
                100);
    }

    private static LincheckPlan plan(Stream<Scenario> scenarios, int interleavings) {
        return Scenarios.forTree(SetPlans.ofSet(Clients.class, scenarios), Validator.class)
                .withOptions(options -> options.checkObstructionFreedom(true))
                .withInterleavings(interleavings);
    }
}
