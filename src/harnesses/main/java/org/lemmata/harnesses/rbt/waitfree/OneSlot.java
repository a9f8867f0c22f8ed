package org.lemmata.harnesses.rbt.waitfree;

import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.lemmata.structures.rbt.waitfree.WaitFreeRedBlackTree;

/** Watches a map's only slot from outside: a search calls the comparator only while it has that. */
public final class OneSlot {
    private static final int KEY = 10;

    private final AtomicBoolean comparing = new AtomicBoolean();
    private final Map<Integer, Integer> map;

    public OneSlot() {
        map = new WaitFreeRedBlackTree<>(this::compare, 1);
        map.put(KEY, KEY);
    }

    private int compare(int first, int second) {
        if (comparing.getAndSet(true)) {
            throw new AssertionError("The slot is lent to two threads");
        }
        comparing.set(false);
        return Integer.compare(first, second);
    }

    /** For a thread that may find the slot taken. */
    public void tryToBorrow() {
        try {
            borrow();
        } catch (IllegalStateException refused) {
            // That is what the map promises if there are more threads than slots.
        }
    }

    /** For after the threads, when the slot must be free. */
    public void borrow() {
        if (!map.containsKey(KEY)) {
            throw new AssertionError("The key is lost");
        }
    }
}
