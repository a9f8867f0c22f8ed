package org.lemmata.benchmarks.subjects;

import edu.stanford.ppl.concurrent.SnapTreeMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.stream.IntStream;
import org.lemmata.stm.TransactionalRedBlackTree;
import org.lemmata.structures.bst.LockFreeBst;
import org.lemmata.structures.rbt.bottomup.BottomUpRedBlackTree;
import org.lemmata.structures.rbt.locking.LockingRedBlackTree;
import org.lemmata.structures.rbt.waitfree.WaitFreeRedBlackTree;

/** The maps that are compared with each other are used by {@code containsKey}, {@code put} and {@code remove}. */
public enum Sets {
    LOCKING("LockingRedBlackTree"),
    BST("LockFreeBst"),
    WAIT_FREE("WaitFreeRedBlackTree"),
    STM("TransactionalRedBlackTree"),
    BOTTOM_UP("BottomUpRedBlackTree"),
    SKIP_LIST_SET("ConcurrentSkipListSet"),
    SKIP_LIST_MAP("ConcurrentSkipListMap"),
    SNAP_TREE("SnapTree");

    private final String title;

    Sets(String title) {
        this.title = title;
    }

    /** In natural order, which a comparator may spell out. */
    public Set<Integer> make(boolean comparator) {
        return make(comparator ? Integer::compare : Comparator.naturalOrder());
    }

    public Set<Integer> make(Comparator<Integer> order) {
        // The peers take null for the natural order, and are slower if they are given its comparator.
        Comparator<Integer> theirs = order.equals(Comparator.naturalOrder()) ? null : order;
        return switch (this) {
            case LOCKING -> new LockingRedBlackTree<>(order);
            case BST -> new LockFreeBst<>(order);
            case WAIT_FREE -> Collections.newSetFromMap(new WaitFreeRedBlackTree<>(order));
            case STM -> Collections.newSetFromMap(new TransactionalRedBlackTree<>(order));
            case BOTTOM_UP -> new BottomUpRedBlackTree<>(order);
            case SKIP_LIST_SET -> new ConcurrentSkipListSet<>(theirs);
            case SKIP_LIST_MAP -> Collections.newSetFromMap(new ConcurrentSkipListMap<>(theirs));
            case SNAP_TREE -> new KeySet(new SnapTreeMap<>(theirs));
        };
    }

    /** The numbers below a bound, in an order that is random but always the same. */
    public static List<Integer> shuffledKeys(int bound) {
        List<Integer> keys = new ArrayList<>(IntStream.range(0, bound).boxed().toList());
        Collections.shuffle(keys, new Random(1));
        return keys;
    }

    @Override
    public String toString() {
        return title;
    }
}
