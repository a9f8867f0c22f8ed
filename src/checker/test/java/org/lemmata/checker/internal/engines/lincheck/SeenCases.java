package org.lemmata.checker.internal.engines.lincheck;

import static org.lemmata.checker.internal.engines.lincheck.Expect.Verdict.ALL;
import static org.lemmata.checker.internal.engines.lincheck.Expect.Verdict.SAMPLE;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

/** For {@link LincheckRunTest}: correct code of which Lincheck sees all that matters. */
@SuppressWarnings("UnnecessaryStringBuilder")
public final class SeenCases {
    private SeenCases() {}

    @Expect(value = ALL, threads = "a,a a")
    public static class Monitor {
        int count;

        public synchronized int a() {
            return ++count;
        }
    }

    @Expect(value = SAMPLE, interleavings = 300)
    public static class Locked {
        final Lock lock = new ReentrantLock();
        int count;

        public int a() {
            lock.lock();
            try {
                return ++count;
            } finally {
                lock.unlock();
            }
        }
    }

    @Expect(value = ALL, threads = "a,a a a")
    public static class Atomic {
        final AtomicInteger count = new AtomicInteger();

        public int a() {
            int n = count.incrementAndGet();
            assert n > 0 : "at " + this;
            return n;
        }
    }

    @Expect(value = SAMPLE, interleavings = 300)
    public static class SpinLock {
        final AtomicBoolean held = new AtomicBoolean();
        int count;

        public int a() {
            while (held.get() || !held.compareAndSet(false, true)) {
                Thread.onSpinWait();
            }
            int n = ++count;
            held.set(false);
            return n;
        }
    }

    @Expect(value = ALL, threads = "push,pop pop,push")
    public static class Treiber {
        record Node(int item, Node next) {}

        final AtomicReference<Node> top = new AtomicReference<>();

        public void push() {
            Node old;
            do {
                old = top.get();
            } while (!top.compareAndSet(old, new Node(1, old)));
        }

        public int pop() {
            while (true) {
                Node old = top.get();
                if (old == null) {
                    throw new NoSuchElementException("empty");
                }
                if (top.compareAndSet(old, old.next())) {
                    return old.item();
                }
            }
        }
    }

    @Expect(ALL)
    public static class Handles {
        static final VarHandle COUNT;

        static {
            try {
                COUNT = MethodHandles.lookup().findVarHandle(Handles.class, "count", int.class);
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
        }

        volatile int count;

        public int a() {
            return (int) COUNT.getAndAdd(this, 1);
        }
    }

    @Expect(value = ALL, threads = "a b")
    public static class LockedCollections {
        record Key(String name) {}

        final Map<Key, Integer> counts = new HashMap<>();
        final List<Integer> log = new ArrayList<>();

        public synchronized int a() {
            log.add(counts.merge(new Key("k"), 1, Integer::sum));
            return log.size();
        }

        public boolean b() {
            return log.isEmpty();
        }
    }

    @Expect(value = ALL, threads = "a b")
    public static class ConcurrentQueue {
        final Queue<Integer> queue = new ConcurrentLinkedQueue<>();

        public boolean a() {
            return queue.offer(1);
        }

        public Integer b() {
            return queue.poll();
        }
    }

    @Expect(ALL)
    public static class PrivateScratch {
        final AtomicInteger count = new AtomicInteger();

        enum Sign {
            PLUS
        }

        public String a() {
            int[] cells = {count.incrementAndGet(), 0};
            System.arraycopy(cells, 0, cells, 1, 1);
            Arrays.sort(cells);
            if (cells[0] > 1) {
                throw new IllegalStateException("at " + Math.max(cells[0], 0));
            }
            return new StringBuilder().append(Sign.PLUS).append(Arrays.toString(cells)) + ".";
        }
    }

    @Expect(ALL)
    public static class CopyOnWrite {
        final AtomicReference<int[]> items = new AtomicReference<>(new int[0]);

        public int a() {
            while (true) {
                int[] old = items.get();
                int[] grown = Arrays.copyOf(old, old.length + 1);
                grown[old.length] = 1;
                if (items.compareAndSet(old, grown)) {
                    return old.length;
                }
            }
        }
    }
}
