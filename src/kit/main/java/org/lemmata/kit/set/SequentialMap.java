package org.lemmata.kit.set;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The sequential specification, for Lincheck. Its methods are named as a set's are, and return the key's last value. */
public class SequentialMap {
    protected final Map<Integer, Integer> map;

    public SequentialMap() {
        this(new TreeMap<>());
    }

    /** For the clients of a map that is to be checked. */
    protected SequentialMap(Map<Integer, Integer> map) {
        this.map = map;
    }

    /** Each key gets a value that no later call puts. */
    public final void fill(List<Integer> initial) {
        addEach(initial);
    }

    private void addEach(List<Integer> initial) {
        initial.forEach(key -> map.put(key, -key));
    }

    public final @Nullable Integer add(int key, int value) {
        return map.put(key, value);
    }

    public final @Nullable Integer remove(int key) {
        return map.remove(key);
    }

    public final @Nullable Integer contains(int key) {
        return map.get(key);
    }

    public String contents() {
        return map.toString();
    }
}
