package org.lemmata.benchmarks.subjects;

import java.util.AbstractSet;
import java.util.Iterator;
import java.util.concurrent.ConcurrentMap;

/** A map that is compared with a set. Like that, it writes nothing to add a key that it has. */
final class KeySet extends AbstractSet<Integer> {
    private final ConcurrentMap<Integer, Boolean> map;

    KeySet(ConcurrentMap<Integer, Boolean> map) {
        this.map = map;
    }

    @Override
    public boolean contains(Object key) {
        return map.containsKey(key);
    }

    @Override
    public boolean add(Integer key) {
        return map.putIfAbsent(key, true) == null;
    }

    @Override
    public boolean remove(Object key) {
        return map.remove(key) != null;
    }

    @Override
    public Iterator<Integer> iterator() {
        return map.keySet().iterator();
    }

    @Override
    public int size() {
        return map.size();
    }
}
