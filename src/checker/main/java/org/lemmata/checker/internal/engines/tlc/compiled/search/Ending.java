package org.lemmata.checker.internal.engines.tlc.compiled.search;

import java.util.List;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Val;

/** How a search ended. A path has the fingerprints of the states that lead somewhere, from an initial one on. */
public sealed interface Ending {

    /**
     * Nothing fails.
     *
     * @param digest the sum of the fingerprints of all states; 0 after a simulation
     */
    record Complete(long digest) implements Ending {}

    /** These states follow the path. The last state or step is wrong. */
    record Violation(List<Long> path, List<Val[]> states, boolean isDeadlock) implements Ending {}

    /**
     * Nothing fails in the states that were searched, but two with one view are not alike.
     *
     * @param difference how, in words
     */
    record FalseView(List<Val> one, List<Val> other, String difference) implements Ending {}
}
