package org.lemmata.harnesses.bst;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.lemmata.structures.bst.LockFreeBst;

/**
 * A removal of category 3, and an add that helps it. Two threads can share a whole such removal in too many ways to try,
 * so the comparator stalls the helper when the shift is over and it turns to the parent's link. What is left is a
 * removal of category 2, which other scenarios share in every way.
 */
public final class Shift {
    private static final int PARENT = 40;
    private static final int REMOVED = 30;
    private static final ThreadLocal<Boolean> HELPS = ThreadLocal.withInitial(() -> false);

    private final Set<Integer> keys;
    private volatile boolean over;

    private Shift(Function<Comparator<Integer>, Set<Integer>> maker) {
        keys = maker.apply(this::compare);
        keys.addAll(List.of(PARENT, REMOVED, 10, 20));
    }

    public static Shift inTheTree() {
        return new Shift(LockFreeBst::new);
    }

    public static Shift inTheSpecification() {
        return new Shift(TreeSet::new);
    }

    private int compare(int first, int second) {
        while (first == REMOVED && second == PARENT && HELPS.get() && !over) {
            Thread.onSpinWait();
        }
        return Integer.compare(first, second);
    }

    public boolean remove() {
        boolean removed = keys.remove(REMOVED);
        over = true;
        return removed;
    }

    public boolean add(int key) {
        HELPS.set(true);
        return keys.add(key);
    }

    public String listing() {
        return keys.toString();
    }
}
