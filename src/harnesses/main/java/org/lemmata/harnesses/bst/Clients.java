package org.lemmata.harnesses.bst;

import org.lemmata.structures.bst.LockFreeBst;

/** What Lincheck calls. It has the methods of {@link org.lemmata.harnesses.set.SequentialSet}. */
public final class Clients {
    private final LockFreeBst<Integer> set = new LockFreeBst<>();

    public boolean add(int key) {
        return set.add(key);
    }

    public boolean remove(int key) {
        return set.remove(key);
    }

    public boolean contains(int key) {
        return set.contains(key);
    }

    public String contents() {
        return Shape.of(set);
    }
}
