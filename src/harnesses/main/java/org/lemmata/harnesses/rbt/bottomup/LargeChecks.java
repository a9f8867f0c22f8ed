package org.lemmata.harnesses.rbt.bottomup;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.lemmata.kit.set.StressRun;
import org.lemmata.structures.rbt.bottomup.BottomUpRedBlackTree;

/** Runs that are too long for a model checker. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
final class LargeChecks {
    private static final int THREADS = 8;

    /** The keys are nearly sorted, so the threads meet at one edge of the tree. Two threads try each key. */
    @Test
    void eachKeyIsAddedOnceAndTheTreeEndsValid() throws Exception {
        ExecutorService pool = Executors.newFixedThreadPool(THREADS);
        try {
            for (int round = 0; round < 50; round++) {
                Set<Integer> set = new BottomUpRedBlackTree<>(StressRun.stallingOrder());
                AtomicInteger tickets = new AtomicInteger();
                int added = 0;
                for (Future<Integer> count : pool.invokeAll(
                        Collections.nCopies(THREADS, (Callable<Integer>) () -> addAll(set, tickets, 2_000)))) {
                    added += count.get();
                }

                assertEquals(2_000, added);
                assertEquals(IntStream.range(0, 2_000).boxed().toList().toString(), new Validator(set).contents());
            }
        } finally {
            pool.shutdownNow();
        }
    }

    private static int addAll(Set<Integer> set, AtomicInteger tickets, int keys) {
        int added = 0;
        for (int key = tickets.getAndIncrement() / 2; key < keys; key = tickets.getAndIncrement() / 2) {
            added += set.add(key) ? 1 : 0;
            assertTrue(set.contains(key), "a key is not found after its add");
        }
        return added;
    }

    @Test
    void aMillionSortedKeysStayBalanced() {
        Set<Integer> set = new BottomUpRedBlackTree<>();
        IntStream.range(0, 1_000).forEach(set::add);
        assertEquals(
                Set.of(), new Validator(set).faults()); // A tree that has become a list would never get to the end.
        IntStream.range(1_000, 1_000_000).forEach(set::add);
        Validator full = new Validator(set);

        assertEquals(Set.of(), full.faults());
        assertTrue(full.height() <= 40, "height " + full.height());
    }
}
