package org.lemmata.harnesses.bst;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.lemmata.kit.set.StressRun;
import org.lemmata.structures.bst.LockFreeBst;

/** A stress run on real threads. */
final class HistoryCheck {
    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void eachKeysHistoryIsLinearizable() throws Exception {
        LockFreeBst<Integer> set = new LockFreeBst<>(StressRun.stallingOrder());

        new StressRun(8, 8, 50_000).check(set);

        assertEquals(set.toString(), Shape.of(set));
    }
}
