package org.lemmata.harnesses.iteration;

import java.util.List;
import java.util.Set;
import org.lemmata.kit.set.SequentialSet;

/** The sequential specification with two more calls, which iterate. */
public class IteratedSet extends SequentialSet {
    public IteratedSet() {}

    /** For the clients of a set that is to be checked. */
    protected IteratedSet(Set<Integer> keys) {
        super(keys);
    }

    /** It returns nothing, since an iteration is not linearizable. {@link WeakConsistency} judges it. */
    public final void iterate(List<Integer> always, List<Integer> sometimes) {
        WeakConsistency.check(keys, always, sometimes);
    }

    /** For after the threads. Clients replace {@link #contents} with a validator, which needs reflection. */
    public final String listing() {
        return keys.toString();
    }
}
