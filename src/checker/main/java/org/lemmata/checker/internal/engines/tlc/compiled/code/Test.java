package org.lemmata.checker.internal.engines.tlc.compiled.code;

/** A compiled predicate. A compiled action is one too: it tries each way to take a step, and returns true to try no more. */
@FunctionalInterface
interface Test {
    boolean test(Object[] frame, Evaluation run);
}
