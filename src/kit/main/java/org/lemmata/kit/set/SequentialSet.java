package org.lemmata.kit.set;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** The sequential specification, for Lincheck. */
public class SequentialSet {
    protected final Set<Integer> keys;

    public SequentialSet() {
        this(new TreeSet<>());
    }

    /** For the clients of a set that is to be checked. */
    protected SequentialSet(Set<Integer> keys) {
        this.keys = keys;
    }

    public final void fill(List<Integer> initial) {
        addEach(initial);
    }

    private void addEach(List<Integer> initial) {
        initial.forEach(keys::add);
    }

    public final boolean add(int key) {
        return keys.add(key);
    }

    public final boolean remove(int key) {
        return keys.remove(key);
    }

    public final boolean contains(int key) {
        return keys.contains(key);
    }

    public String contents() {
        return keys.toString();
    }
}
