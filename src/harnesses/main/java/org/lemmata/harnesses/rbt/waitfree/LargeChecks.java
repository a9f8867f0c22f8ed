package org.lemmata.harnesses.rbt.waitfree;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.lemmata.harnesses.rbt.Shape;
import org.lemmata.kit.set.StressRun;
import org.lemmata.structures.rbt.waitfree.WaitFreeRedBlackTree;

/** Runs that are too long for a model checker. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
final class LargeChecks {
    /** It has exactly as many slots as threads, so none may be turned away. */
    @Test
    void eachKeysHistoryIsLinearizable() throws Exception {
        for (int keys : List.of(8, 256)) {
            Map<Integer, Integer> map = new WaitFreeRedBlackTree<>(StressRun.stallingOrder(), 8);

            new StressRun(8, keys, 10_000).check(map);

            assertEquals(map.toString(), Shapes.contents(map));
        }
    }

    /** A red-black tree of n leaves is at most 2 log n high, and one more with a red root. */
    @Test
    @Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aMillionSortedKeysStayBalanced() {
        Map<Integer, Integer> map = new WaitFreeRedBlackTree<>();
        IntStream.range(0, 1_000).forEach(key -> map.put(key, key));
        assertEquals(List.of(), Shapes.of(map).faults()); // A tree that has become a list would never get to the end.
        IntStream.range(1_000, 1_000_000).forEach(key -> map.put(key, key));
        Shape full = Shapes.of(map);
        IntStream.range(0, 999_000).forEach(map::remove);
        Shape drained = Shapes.of(map);

        assertEquals(List.of(), full.faults());
        assertTrue(full.height() <= 40, "height " + full.height());
        assertEquals(List.of(), drained.faults());
        assertEquals(1_000, map.size());
    }
}
