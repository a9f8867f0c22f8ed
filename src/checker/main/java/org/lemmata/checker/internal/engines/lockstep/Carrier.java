package org.lemmata.checker.internal.engines.lockstep;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.lemmata.checker.internal.base.cache.Output;
import org.lemmata.checker.internal.base.tla.SafetyForms;
import org.lemmata.checker.internal.base.tla.Specification;
import org.lemmata.checker.internal.base.tla.Trace;
import org.lemmata.checker.internal.engines.api.Check;
import org.lemmata.checker.internal.engines.api.CheckResult;
import org.lemmata.checker.internal.engines.api.Outcome;
import org.lemmata.checker.internal.engines.api.Strength;
import org.lemmata.checker.internal.engines.jvm.JavaResult;

/**
 * What one run of lock-step shows of the claims that it carries.
 *
 * @param breaches for each operator that the Java was seen to make false, how it did
 */
record Carrier(LockStepCheck check, Specification spec, JavaResult run, Map<String, Trace> breaches) {
    /** {@code Machine}'s, which it works out from the accesses and results that are compared. */
    private static final List<String> OF_MACHINE = List.of("script", "stack", "kept", "possible", "reshaped", "top");

    CheckResult resultOf(Check asked) {
        return asked instanceof CarriedCheck carried ? carry(carried) : own();
    }

    private CheckResult own() {
        List<String> broken = check.model().config().checked().stream()
                .filter(breaches::containsKey)
                .sorted(Comparator.comparing(
                        operator -> breach(operator).states().size()))
                .toList();
        if (broken.isEmpty()) {
            return run.of(check);
        }
        String others = broken.size() == 1
                ? ""
                : " It also breaks " + String.join(", ", broken.subList(1, broken.size())) + ".";
        return refuted(
                check,
                broken.get(0),
                run.detail() + "\n\nLeft to go on by itself, the Java first breaks " + broken.get(0) + "." + others);
    }

    private CheckResult carry(CarriedCheck carried) {
        String operator = carried.basis().subject();
        if (breaches.containsKey(operator)) {
            return refuted(
                    carried, operator, "The Java leaves the specification, and then makes " + operator + " false.");
        }
        return switch (run.outcome()) {
            case PASS -> passed(carried, LockStepFigures.read(requireNonNull(run.figures())));
            case FAIL ->
                CheckResult.of(
                        carried,
                        Outcome.INCONCLUSIVE,
                        Strength.SAMPLE,
                        "the Java leaves the specification",
                        0,
                        0,
                        "The Java leaves the specification, so what holds there is not known of it.\n"
                                + run.detail().lines().findFirst().orElse(""));
            case INCONCLUSIVE, SKIPPED -> CheckResult.inconclusive(carried, run.detail());
        };
    }

    /** A variable that is not compared may be one in which the Java goes wrong. */
    private CheckResult passed(CarriedCheck carried, LockStepFigures figures) {
        List<String> leftOut = requireNonNull(figures.notCompared());
        Set<String> read =
                spec.variablesReadBy(carried.basis().subject(), check.model().config());
        boolean isMachine = leftOut.containsAll(List.of("script", "stack", "possible", "reshaped"));
        Map<Boolean, List<String>> byTrust = leftOut.stream()
                .filter(name -> read.contains(name.replaceFirst("[.\\[].*", "")))
                .collect(Collectors.partitioningBy(
                        name -> check.inferred().contains(name) || (isMachine && OF_MACHINE.contains(name))));
        List<String> unseen = requireNonNull(byTrust.get(false));
        JavaResult pass = new JavaResult(
                run.outcome(),
                run.exhaustive(),
                run.bounds(),
                run.runs(),
                run.seconds(),
                run.detail(),
                Output.JSON.valueToTree(
                        figures.carrying(unseen, assumptions(carried, requireNonNull(byTrust.get(true))))));
        return (unseen.isEmpty()
                        ? pass
                        : pass.sampled("it reads " + String.join(", ", unseen)
                                + ", which the harness does not show and 'inferred' does not list"))
                .of(carried);
    }

    private List<String> assumptions(CarriedCheck carried, List<String> inferred) {
        List<String> assumed = new ArrayList<>();
        if (!inferred.isEmpty()) {
            assumed.add("the steps determine " + String.join(", ", inferred));
        }
        if (!SafetyForms.includes(spec, carried.basis().subject())) {
            assumed.add("threads get any fairness that the specification has");
        }
        return assumed;
    }

    private Trace breach(String operator) {
        return requireNonNull(breaches.get(operator));
    }

    private CheckResult refuted(Check asked, String operator, String detail) {
        CheckResult failure = run.of(asked);
        return new CheckResult(
                asked,
                Outcome.FAIL,
                Strength.SAMPLE,
                failure.bounds(),
                failure.explored(),
                failure.seconds(),
                detail,
                Optional.empty(),
                Optional.of(breach(operator)),
                List.of(),
                failure.figures(),
                false);
    }
}
