package org.lemmata.checker.internal.engines.tlc.compiled.search;

import java.util.List;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Val;

/** How a search ended. A path has the fingerprints of the states that lead somewhere, from an initial one on. */
public sealed interface Ending {

    /** Every state was found, and nothing fails. */
    record Complete() implements Ending {}

    /** These states follow the path. The last state or step is wrong. */
    record Violation(List<Long> path, List<Val[]> states, boolean isDeadlock) implements Ending {}

    /** Two states have one view, and their successors have not. */
    record FalseView(List<Val> one, List<Val> other) implements Ending {}
}
