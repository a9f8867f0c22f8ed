package org.lemmata.harnesses.gme;

import static org.jetbrains.lincheck.datastructures.ManagedStrategyGuaranteeKt.forClasses;

import java.util.List;
import java.util.stream.Stream;
import org.jetbrains.lincheck.datastructures.ModelCheckingOptions;
import org.lemmata.checker.lincheck.LincheckPlan;
import org.lemmata.structures.internal.Backoff;

/**
 * Lincheck's checks of the lock. Every one holds it to {@link GroupExclusion} and fails on a hang; most add what one
 * lemma lets a client observe. {@link Scenarios} explains the strings.
 */
public final class LincheckPlans {
    private static final List<String> CONFLICTS = List.of("aa b", "ab a");
    private static final List<String> ONE_SESSION = List.of("aa aa");
    private static final String STRUCTURES = "org.lemmata.structures.gme.";
    private static final int FEW = 150;

    private LincheckPlans() {}

    static LincheckPlan exclusion() {
        return plan(Observation.NOTHING, Scenarios.allSessions(2, 2), 200);
    }

    static LincheckPlan exclusionOfThreeThreads() {
        return plan(Observation.NOTHING, Scenarios.allSessions(3, 1), 1_000);
    }

    static LincheckPlan eagerExclusion() {
        Scenarios scenarios = new Scenarios(Observation.HEAD_IS_MY_SESSION, true);
        return new LincheckPlan(
                Clients.Eager.class,
                GroupExclusion.class,
                Stream.of("aa b", "ab a", "aa ab", "aa a b").map(scenarios::of).toList(),
                500,
                options());
    }

    static LincheckPlan exclusionOnTwoLocks() {
        return plan(
                new Scenarios(Observation.NOTHING, true),
                List.of("(aA) (bB)", "(aA) Ab", "(aB) (aA) B"),
                500,
                optionsWithSlots());
    }

    static LincheckPlan adjournsOnlyAfterClosing() {
        return plan(Observation.ADJOURNED_SESSIONS_ARE_CLOSED, CONFLICTS, FEW);
    }

    static LincheckPlan joinsCompatibleSession() {
        return plan(Observation.HEAD_IS_MY_SESSION, CONFLICTS, FEW);
    }

    static LincheckPlan appendsOnlyAfterAdjourning() {
        return plan(Observation.MY_SESSION_HAS_NO_SUCCESSOR, CONFLICTS, FEW);
    }

    static LincheckPlan joinedSessionDoesNotAdjourn() {
        return plan(Observation.MY_SESSION_IS_NOT_ADJOURNED, CONFLICTS, FEW);
    }

    static LincheckPlan appendedNodeIsWaitingHere() {
        return plan(Observation.EVERY_NODE_IS_A_REQUEST_SERVED_HERE, List.of("ab AB", "aa b"), FEW);
    }

    static LincheckPlan closesOnlyWhenOpposed() {
        return plan(Observation.LAST_SESSION_IS_OPEN, CONFLICTS, FEW);
    }

    static LincheckPlan iterationSeesNewSession() {
        return plan(Observation.EACH_ITERATION_SAW_A_NEW_SESSION, CONFLICTS, FEW);
    }

    static LincheckPlan calmEstablishesOneSession() {
        return plan(Observation.ONE_SESSION_WAS_ESTABLISHED, ONE_SESSION, 2 * FEW);
    }

    static LincheckPlan calmEntryIteratesTwice() {
        return plan(Observation.AT_MOST_TWO_ITERATIONS, ONE_SESSION, 2 * FEW);
    }

    static LincheckPlan opposedSessionCloses() {
        return plan(Observation.PAST_SESSIONS_ARE_CLOSED, CONFLICTS, FEW);
    }

    static LincheckPlan closedSessionEmpties() {
        return plan(Observation.EVERY_SESSION_IS_EMPTY, CONFLICTS, FEW);
    }

    static LincheckPlan closedSessionAdjourns() {
        return plan(Observation.CLOSED_SESSIONS_ARE_ADJOURNED, CONFLICTS, FEW);
    }

    static LincheckPlan adjournedSessionIsSucceeded() {
        return plan(Observation.ADJOURNED_SESSIONS_ARE_SUCCEEDED, CONFLICTS, FEW);
    }

    static LincheckPlan exitNeverWaits() {
        return plan(
                new Scenarios(Observation.NOTHING, true),
                CONFLICTS,
                FEW,
                options().checkObstructionFreedom(true));
    }

    static LincheckPlan calmPassageNeverWaits() {
        return plan(
                new Scenarios(Observation.NOTHING, false),
                ONE_SESSION,
                2 * FEW,
                options().checkObstructionFreedom(true));
    }

    private static LincheckPlan plan(Observation observation, List<String> scripts, int interleavings) {
        return plan(new Scenarios(observation, true), scripts, interleavings, options());
    }

    private static LincheckPlan plan(
            Scenarios scenarios, List<String> scripts, int interleavings, ModelCheckingOptions options) {
        return new LincheckPlan(
                Clients.class,
                GroupExclusion.class,
                scripts.stream().map(scenarios::of).toList(),
                interleavings,
                options);
    }

    /** The check on two locks looks inside the lending of slots. Elsewhere that would only dilute the sample. */
    private static ModelCheckingOptions options() {
        return optionsWithSlots()
                .addGuarantee(forClasses(STRUCTURES + "Slots").allMethods().ignore());
    }

    /** Observing is no step of the algorithm, and neither is passing the time or deciding how to. */
    private static ModelCheckingOptions optionsWithSlots() {
        return new ModelCheckingOptions()
                .loopIterationsBeforeThreadSwitch(3)
                .addGuarantee(forClasses(
                                Observation.class.getName(),
                                Key.class.getName(),
                                Backoff.class.getName(),
                                STRUCTURES + "Pace")
                        .allMethods()
                        .ignore());
    }
}
