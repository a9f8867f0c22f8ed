package org.lemmata.harnesses.queue;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lemmata.structures.internal.Backoff;

/** Runs that are too long for a model checker. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
final class LargeChecks {
    private static final int ITEMS = 200_000;

    /** Each consumer must see each producer's items in order, and all consumers together each item once. */
    @ParameterizedTest
    @CsvSource({
        "lamport, 1",
        "fastforward, 1",
        "batchqueue, 1",
        "mcringbuffer, 1",
        "michael-scott, 3",
        "tsigas-zhang, 3",
        "one-lock-spin, 3",
        "two-lock-spin, 3",
        "one-lock-bakery, 2",
        "two-lock-bakery, 2"
    })
    void everyItemArrivesOnceAndInOrder(String kind, int pairs) throws Exception {
        Queue<Integer> queue = Kinds.make(kind, 16, 2 * pairs);
        AtomicIntegerArray arrivals = new AtomicIntegerArray(pairs * ITEMS);
        AtomicInteger producing = new AtomicInteger(pairs);
        List<Callable<Integer>> threads = new ArrayList<>();
        for (int pair = 0; pair < pairs; pair++) {
            int first = pair * ITEMS;
            threads.add(() -> produce(queue, first, producing));
            threads.add(() -> consume(queue, arrivals, producing));
        }
        ExecutorService pool = Executors.newCachedThreadPool();
        try {
            for (Future<Integer> done : pool.invokeAll(threads)) {
                done.get();
            }
        } finally {
            pool.shutdownNow();
        }

        IntStream.range(0, arrivals.length())
                .forEach(item -> assertEquals(1, arrivals.get(item), "arrivals of " + item));
    }

    private static int produce(Queue<Integer> queue, int first, AtomicInteger producing) {
        for (int item = first; item < first + ITEMS; item++) {
            for (int pauses = 0; !queue.offer(item); ) {
                pauses = Backoff.pause(pauses);
            }
        }
        for (int pauses = 0; !Kinds.flush(queue); ) {
            pauses = Backoff.pause(pauses);
        }
        return producing.decrementAndGet();
    }

    /** It drains the queue before it fails, so that no producer is left waiting. */
    private static int consume(Queue<Integer> queue, AtomicIntegerArray arrivals, AtomicInteger producing) {
        int[] next = new int[arrivals.length() / ITEMS];
        int disorders = 0;
        for (int pauses = 0; ; ) {
            boolean last = producing.get() == 0;
            Integer item = queue.poll();
            if (item == null && last) {
                assertEquals(0, disorders, "items out of order");
                return disorders;
            }
            pauses = item == null ? Backoff.pause(pauses) : 0;
            if (item != null) {
                arrivals.incrementAndGet(item);
                disorders += item < next[item / ITEMS] ? 1 : 0;
                next[item / ITEMS] = item + 1;
            }
        }
    }
}
