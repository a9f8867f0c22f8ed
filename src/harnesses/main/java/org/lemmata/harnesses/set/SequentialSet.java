package org.lemmata.harnesses.set;

import java.util.Set;
import java.util.TreeSet;

/** The sequential specification, for Lincheck. */
public final class SequentialSet {
    private final Set<Integer> keys = new TreeSet<>();

    public boolean add(int key) {
        return keys.add(key);
    }

    public boolean remove(int key) {
        return keys.remove(key);
    }

    public boolean contains(int key) {
        return keys.contains(key);
    }

    public String contents() {
        return keys.toString();
    }
}
