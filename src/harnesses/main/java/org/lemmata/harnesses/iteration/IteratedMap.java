package org.lemmata.harnesses.iteration;

import java.util.List;
import java.util.Map;
import org.lemmata.kit.set.SequentialMap;

/** The sequential specification with two more calls, which iterate. */
public class IteratedMap extends SequentialMap {
    public IteratedMap() {}

    /** For the clients of a map that is to be checked. */
    protected IteratedMap(Map<Integer, Integer> map) {
        super(map);
    }

    /** It returns nothing, since an iteration is not linearizable. {@link WeakConsistency} judges it. */
    public final void iterate(List<Integer> always, List<Integer> sometimes) {
        WeakConsistency.check(map.keySet(), always, sometimes);
    }

    /** For after the threads. Clients replace {@link #contents} with a validator, which needs reflection. */
    public final String listing() {
        return map.toString();
    }
}
