package org.lemmata.checker.internal.engines.tlc.compiled.code;

import java.util.function.Predicate;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Val;

/** A compiled set, of which only membership is asked. So it may be infinite. */
@FunctionalInterface
interface Members {
    /** As in TLC, its parts are evaluated now, whatever is then asked. */
    Predicate<Val> eval(Object[] frame, Evaluation run);
}
