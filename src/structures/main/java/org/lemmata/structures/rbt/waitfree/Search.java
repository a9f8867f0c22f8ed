package org.lemmata.structures.rbt.waitfree;

import org.jspecify.annotations.Nullable;
import org.lemmata.structures.internal.Order;

/** A search, which any thread may do. It owns no node and helps nobody. */
final class Search {
    private final Object key;

    /** Whoever writes this came down from the root during the search, so any of their answers is right. */
    private volatile @Nullable ValueRecord found;

    Search(Object key) {
        this.key = key;
    }

    /** Returns the key's record, or {@link ValueRecord#ABSENT}. */
    ValueRecord traverse(Pointer root, Order order) {
        long brief = order.abbreviate(key);
        Data data = root.data; // Traverse
        while (!data.isLeaf()) {
            ValueRecord answer = found; // CheckFound
            if (answer != null) {
                return answer;
            }
            data = data.towards(order, key, brief).data; // Traverse
        }
        ValueRecord answer = order.compare(key, brief, data.key, data.brief) == 0 ? data.record() : ValueRecord.ABSENT;
        found = answer; // EndSearch
        return answer;
    }

    /** Updates can make the tree deeper as fast as a search goes down it, so they take turns to do this. */
    void help(Pointer root, Order order) {
        if (found == null) { // CheckOtherFound
            try {
                traverse(root, order);
            } catch (Throwable e) {
                // Whatever is wrong with the key, the search's own thread finds out too. The helper's work is done.
            }
        }
    }
}
