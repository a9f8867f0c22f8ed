package org.lemmata.harnesses.bst;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.concurrent.ThreadLocalRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.lemmata.harnesses.set.StressRun;
import org.lemmata.structures.bst.LockFreeBst;

/** A stress run on real threads. */
final class HistoryCheck {
    private static final int YIELD_ONE_IN = 64;

    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    @SuppressWarnings("ThreadPriorityCheck") // A removal compares keys between its steps, so this stalls it there.
    void eachKeysHistoryIsLinearizable() throws Exception {
        LockFreeBst<Integer> set = new LockFreeBst<>((one, other) -> {
            if (ThreadLocalRandom.current().nextInt(YIELD_ONE_IN) == 0) {
                Thread.yield();
            }
            return one.compareTo(other);
        });

        new StressRun(8, 8, 50_000).check(set);

        assertEquals(set.toString(), Shape.of(set));
    }
}
