package org.lemmata.harnesses.rbt.locking;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.lemmata.harnesses.rbt.Shape;
import org.lemmata.kit.set.StressRun;
import org.lemmata.structures.rbt.locking.LockingRedBlackTree;

/** Runs that are too long for a model checker. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
final class LargeChecks {
    @Test
    void eachKeysHistoryIsLinearizable() throws Exception {
        for (int keys : List.of(8, 256)) {
            LockingRedBlackTree<Integer> set = new LockingRedBlackTree<>(StressRun.stallingOrder());

            new StressRun(8, keys, 10_000).check(set);

            assertEquals(set.toString(), Shapes.contents(set));
        }
    }

    /** A red-black tree of n leaves is at most 2 log n high, and one more with a red root. */
    @Test
    @Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aMillionSortedKeysStayBalanced() {
        LockingRedBlackTree<Integer> set = new LockingRedBlackTree<>();
        IntStream.range(0, 1_000).forEach(set::add);
        assertEquals(List.of(), Shapes.of(set).faults()); // A tree that has become a list would never get to the end.
        IntStream.range(1_000, 1_000_000).forEach(set::add);
        Shape full = Shapes.of(set);
        IntStream.range(0, 999_000).forEach(set::remove);
        Shape drained = Shapes.of(set);

        assertEquals(List.of(), full.faults());
        assertTrue(full.height() <= 40, "height " + full.height());
        assertEquals(List.of(), drained.faults());
        assertEquals(1_000, set.size());
    }
}
