package org.lemmata.harnesses.set;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lemmata.harnesses.set.Operation.Kind;

/**
 * Threads make seeded random calls on a few keys, and then each key's history is checked.
 *
 * @param operations for each thread
 */
public record StressRun(int threads, int keys, int operations) {

    /** A call or, if it has a result, a return. */
    private record Event(
            int thread, Operation operation, @Nullable Boolean result) {}

    /**
     * Runs on a set that starts empty. A last look at each key is part of its history.
     *
     * @throws AssertionError if a history is not linearizable
     */
    public void check(Set<Integer> set) throws InterruptedException, ExecutionException {
        Log log = new Log(set, threads * operations + keys);
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            for (Future<Integer> done : pool.invokeAll(IntStream.range(0, threads)
                    .mapToObj(thread -> (Callable<Integer>) () -> work(thread, log))
                    .toList())) {
                done.get();
            }
        } finally {
            pool.shutdownNow();
        }
        IntStream.range(0, keys).forEach(key -> log.perform(0, new Operation(Kind.CONTAINS, key)));
        judge(log.events);
    }

    private int work(int thread, Log log) {
        Random random = new Random(thread);
        Kind[] kinds = Kind.values();
        for (int i = 0; i < operations; i++) {
            log.perform(thread, new Operation(kinds[random.nextInt(kinds.length)], random.nextInt(keys)));
        }
        return thread;
    }

    private void judge(Event[] events) {
        List<KeyHistory> histories = Stream.generate(() -> new KeyHistory(threads, false))
                .limit(keys)
                .toList();
        for (Event event : events) {
            KeyHistory history = histories.get(event.operation().key());
            if (event.result() == null) {
                history.call(event.thread(), event.operation().kind());
            } else if (!history.returns(event.thread(), event.result())) {
                throw new AssertionError("No linearization explains " + event);
            }
        }
    }

    /** A call takes its place in the log before it starts, and a return after it ends. */
    private static final class Log {
        private final Set<Integer> set;
        private final Event[] events;
        private final AtomicInteger clock = new AtomicInteger();

        Log(Set<Integer> set, int operations) {
            this.set = set;
            this.events = new Event[2 * operations];
        }

        void perform(int thread, Operation operation) {
            events[clock.getAndIncrement()] = new Event(thread, operation, null);
            boolean result = operation.applyTo(set);
            events[clock.getAndIncrement()] = new Event(thread, operation, result);
        }
    }
}
