package org.lemmata.harnesses.rbt;

import static org.jetbrains.lincheck.datastructures.ManagedStrategyGuaranteeKt.forClasses;

import java.util.stream.Stream;
import org.lemmata.checker.lincheck.LincheckPlan;
import org.lemmata.kit.set.Scenario;
import org.lemmata.kit.set.SetScenarios;
import org.lemmata.structures.internal.Backoff;
import org.lemmata.structures.internal.Order;
import org.lemmata.structures.internal.Part;
import org.lemmata.structures.internal.Side;

/** Lincheck's scenarios for the red-black trees, whose prefilled trees are large enough to rotate. */
public final class Scenarios {
    private static final long SEED = 1985;

    private Scenarios() {}

    /** Lincheck need not look inside what touches nothing shared, and is slow if it does. The trees' lists are private. */
    public static LincheckPlan forTree(LincheckPlan plan, Class<?> validator) {
        return plan.ignoring(validator, Part.class, Order.class, Side.class, Backoff.class, ThreadLocal.class)
                .withOptions(options -> options.addGuarantee(
                        forClasses(name -> name.matches("java.util.(ArrayList|List|ImmutableCollections|Objects).*"))
                                .allMethods()
                                .ignore()));
    }

    /**
     * Flips and rotations that meet, a removed parent, a key that two want, and a leaf that is used again. The first has
     * an empty tree, since Lincheck cannot tell a hang in the filling from a time-out.
     */
    public static Stream<Scenario> directed() {
        return Stream.of(
                        ": A10 / A20",
                        "10 20 : R10 / A2",
                        "10 : A10 / R10 C10",
                        "10 20 30 : A32 / R10",
                        "10 20 30 40 : A42 / A44",
                        "10 20 30 40 50 : R10 / R20 C30",
                        "10 20 : C20 / A12 A2")
                .map(Scenario::parse);
    }

    /** Each two updates on trees that lean to the left, to the right and to neither side. */
    public static Stream<Scenario> pairsOfUpdates() {
        return Stream.of(
                        SetScenarios.pairsOn(10, 20, 30, 40, 50),
                        SetScenarios.pairsOn(50, 40, 30, 20, 10),
                        SetScenarios.pairsOn(40, 20, 60, 10, 30, 50))
                .flatMap(pairs -> pairs)
                .filter(Scenario::onlyUpdates);
    }

    public static Stream<Scenario> atRandom() {
        return SetScenarios.random(SEED, 7, 3, 3).limit(20);
    }
}
