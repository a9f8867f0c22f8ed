package org.lemmata.checker.lincheck;

import java.util.List;
import org.jetbrains.kotlinx.lincheck.execution.ExecutionScenario;
import org.jetbrains.lincheck.datastructures.ModelCheckingOptions;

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
        ModelCheckingOptions options) {}
