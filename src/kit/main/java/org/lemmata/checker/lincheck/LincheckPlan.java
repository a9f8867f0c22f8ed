package org.lemmata.checker.lincheck;

import static org.jetbrains.lincheck.datastructures.ManagedStrategyGuaranteeKt.forClasses;

import java.lang.reflect.Method;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jetbrains.kotlinx.lincheck.Actor;
import org.jetbrains.kotlinx.lincheck.execution.ExecutionScenario;
import org.jetbrains.lincheck.datastructures.ModelCheckingOptions;
import org.lemmata.checker.internal.base.scenario.Call;
import org.lemmata.checker.internal.base.scenario.Scenario;
import org.lemmata.checker.internal.base.scenario.ScenarioParser;

/**
 * What the Lincheck engine is to check. A ledger names a static method that takes no arguments and returns one.
 *
 * @param subject the class whose methods the scenarios call; Lincheck makes a new one for each interleaving
 * @param specification a sequential class with the same methods, whose results are the right ones
 * @param scenarios each of which must run, or the check is inconclusive
 * @param interleavings the most to try for each scenario
 * @param options any other settings, such as obstruction-freedom. The engine sets the scenarios, their number, the
 *     interleavings, the specification and the verifier. A run that meets a guarantee makes a pass a sample
 */
public record LincheckPlan(
        Class<?> subject,
        Class<?> specification,
        List<ExecutionScenario> scenarios,
        int interleavings,
        ModelCheckingOptions options) {
    private static final int USUAL_INTERLEAVINGS = 1_000;

    /** A plan in which the class, with its operations taking turns, is its own specification. */
    public static LincheckPlan of(Class<?> subject, String... scenarios) {
        return of(subject, subject, scenarios);
    }

    /**
     * A plan of up to 1,000 interleavings for each scenario, such as {@code push(1) take() / steal()}. A slash parts the
     * threads. A colon parts them from any calls that come before or after: {@code push(1) : take() / steal() : size()}.
     *
     * <p>An argument is a whole number, a string in single quotes, {@code true}, {@code false}, an enum's constant, or a
     * list of those in square brackets.
     *
     * @throws IllegalArgumentException if a scenario is malformed, or a call does not fit exactly one public method of the
     *     subject, or the specification lacks that method
     */
    public static LincheckPlan of(Class<?> subject, Class<?> specification, String... scenarios) {
        return new LincheckPlan(
                subject,
                specification,
                Stream.of(scenarios)
                        .map(line -> forLincheck(new ScenarioParser(subject, specification, line).scenario()))
                        .toList(),
                USUAL_INTERLEAVINGS,
                new ModelCheckingOptions().minimizeFailedScenario(false));
    }

    private static ExecutionScenario forLincheck(Scenario scenario) {
        return new ExecutionScenario(
                actors(scenario.before()),
                scenario.threads().stream().map(LincheckPlan::actors).toList(),
                actors(scenario.after()),
                null);
    }

    private static List<Actor> actors(List<Call> calls) {
        return calls.stream()
                .map(call -> new Actor((Method) call.code(), call.arguments()))
                .toList();
    }

    public LincheckPlan withInterleavings(int most) {
        if (most < 1) {
            throw new IllegalArgumentException("A plan tries at least one interleaving, not " + most);
        }
        return new LincheckPlan(subject, specification, scenarios, most, options);
    }

    /** Lincheck changes its options in place, so the change is to this plan's too. */
    public LincheckPlan withOptions(UnaryOperator<ModelCheckingOptions> change) {
        return new LincheckPlan(subject, specification, scenarios, interleavings, change.apply(options));
    }

    /** Lincheck is not to look inside these classes. If a thread calls one, a pass is a sample. */
    public LincheckPlan ignoring(Class<?>... classes) {
        String[] names = Stream.of(classes).map(Class::getName).toArray(String[]::new);
        return withOptions(
                given -> given.addGuarantee(forClasses(names).allMethods().ignore()));
    }
}
