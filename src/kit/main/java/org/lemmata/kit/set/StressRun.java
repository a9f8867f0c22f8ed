package org.lemmata.kit.set;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lemmata.kit.set.Operation.Kind;

/**
 * Threads make seeded random calls on a few keys of a set or map that starts empty. Then each key's history is checked,
 * with a last look at it, and an {@link AssertionError} is thrown if one is not linearizable.
 *
 * @param threads at most 15
 * @param operations for each thread
 */
public record StressRun(int threads, int keys, int operations) {
    private static final int YIELD_ONE_IN = 64;

    public StressRun {
        if (threads < 1 || threads > KeyHistory.MOST_THREADS || keys < 1 || operations < 1) {
            throw new IllegalArgumentException(
                    "A stress run needs 1 to " + KeyHistory.MOST_THREADS + " threads, a key and an operation");
        }
    }

    /** An operation, with what it stores if it is an add, and the value that the key had, or 0. */
    private record Call(Kind kind, int value, int found) {}

    private record Event(int thread, int key, Call call, boolean returns) {}

    /** The natural order. An operation compares keys between its steps, so this sometimes stalls it there. */
    @SuppressWarnings("ThreadPriorityCheck")
    public static Comparator<Integer> stallingOrder() {
        return (one, other) -> {
            if (ThreadLocalRandom.current().nextInt(YIELD_ONE_IN) == 0) {
                Thread.yield();
            }
            return one.compareTo(other);
        };
    }

    /** A set is a map in which every value is 1. */
    public void check(Set<Integer> set) throws InterruptedException, ExecutionException {
        check((call, time) -> new Call(call.kind(), 1, call.applyTo(set) == (call.kind() == Kind.ADD) ? 0 : 1));
    }

    public void check(Map<Integer, Integer> map) throws InterruptedException, ExecutionException {
        check((call, time) -> new Call(call.kind(), time + 1, call.applyTo(map, time + 1)));
    }

    private void check(BiFunction<Operation, Integer, Call> subject) throws InterruptedException, ExecutionException {
        Log log = new Log(subject, threads * operations + keys);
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
        List<KeyHistory> histories =
                Stream.generate(() -> new KeyHistory(threads, 0)).limit(keys).toList();
        for (Event event : events) {
            KeyHistory history = histories.get(event.key());
            Call call = event.call();
            if (!event.returns()) {
                history.call(event.thread(), call.kind(), call.value(), call.found());
            } else if (!history.returns(event.thread(), call.found() != 0)) {
                throw new AssertionError("No linearization explains " + event);
            }
        }
    }

    /** A call takes its place in the log before it starts, and a return after it ends. */
    private static final class Log {
        private final BiFunction<Operation, Integer, Call> subject;
        private final Event[] events;
        private final AtomicInteger clock = new AtomicInteger();

        Log(BiFunction<Operation, Integer, Call> subject, int operations) {
            this.subject = subject;
            this.events = new Event[2 * operations];
        }

        void perform(int thread, Operation operation) {
            int start = clock.getAndIncrement();
            Call call = subject.apply(operation, start);
            events[clock.getAndIncrement()] = new Event(thread, operation.key(), call, true);
            events[start] = new Event(thread, operation.key(), call, false);
        }
    }
}
