package org.lemmata.checker.internal.engines.lincheck;

import static org.lemmata.checker.internal.engines.lincheck.LincheckCases.Verdict.ALL;
import static org.lemmata.checker.internal.engines.lincheck.LincheckCases.Verdict.BROKEN;
import static org.lemmata.checker.internal.engines.lincheck.LincheckCases.Verdict.INCONCLUSIVE;
import static org.lemmata.checker.internal.engines.lincheck.LincheckCases.Verdict.SAMPLE;

import java.io.IOException;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.lang.reflect.Field;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.FutureTask;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicStampedReference;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import java.util.function.ToIntFunction;

/** Small classes for {@link LincheckRunTest}, each with the verdict that it must get. */
@SuppressWarnings({"UnnecessaryStringBuilder", "WaitNotInLoop"})
public final class LincheckCases {
    private LincheckCases() {}

    enum Verdict {
        ALL,
        SAMPLE,
        BROKEN,
        INCONCLUSIVE
    }

    @Retention(RetentionPolicy.RUNTIME)
    @interface Expect {
        Verdict value();

        String cause() default "";

        /** A word for each thread, of operations with commas between. */
        String threads() default "a a";

        String after() default "";

        /** A sample with no cause is one that only reached this limit. */
        int interleavings() default 3_000;

        /** The class itself, unless another is named. */
        Class<?> specification() default Object.class;
    }

    // Correct code of which Lincheck sees all that matters.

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

    // Accesses without a switch point.

    @Expect(value = SAMPLE, cause = "StringBuilder.")
    public static class Builder {
        final Appendable log = new StringBuilder();

        public boolean a() throws IOException {
            boolean first = log.toString().isEmpty();
            log.append("x");
            return first;
        }
    }

    @Expect(value = SAMPLE, cause = "StringBuilder.", threads = "a b")
    public static class Concatenated {
        final StringBuilder log = new StringBuilder();

        public void a() {
            log.append(1);
        }

        public String b() {
            return log + "" + log;
        }
    }

    @Expect(value = SAMPLE, cause = "System.arraycopy", threads = "a b")
    public static class Moved {
        final int[] pair = new int[2];

        public void a() {
            System.arraycopy(new int[] {1, 1}, 0, pair, 0, 2);
        }

        public int b() {
            return pair[0] - pair[1] > 0 ? 1 : 0;
        }
    }

    @Expect(value = SAMPLE, cause = "clone", threads = "a b")
    public static class Cloned {
        final int[] pair = new int[2];

        public void a() {
            pair[0] = 1;
            pair[1] = 1;
        }

        public boolean b() {
            int[] copy = pair.clone();
            return copy[0] < copy[1];
        }
    }

    @Expect(value = SAMPLE, cause = "Arrays.fill", threads = "a b")
    public static class Filled {
        final int[] pair = new int[2];

        public void a() {
            Arrays.fill(pair, 1);
        }

        public int b() {
            return pair[0];
        }
    }

    @Expect(value = SAMPLE, cause = "new String", threads = "a b")
    public static class Decoded {
        final char[] pair = new char[2];

        public void a() {
            pair[0] = 1;
        }

        public String b() {
            return new String(pair);
        }
    }

    @Expect(value = SAMPLE, cause = "Arrays.copyOf")
    public static class Grown {
        final List<Integer> items = new ArrayList<>(List.of(1));

        public synchronized int a() {
            items.add(1);
            return items.size();
        }
    }

    @Expect(value = SAMPLE, cause = "ByteBuffer.getInt")
    public static class Buffer {
        final ByteBuffer cell = ByteBuffer.allocate(4);

        public int a() {
            int n = cell.getInt(0);
            cell.putInt(0, n + 1);
            return n;
        }
    }

    @Expect(value = SAMPLE, cause = "Field.getInt")
    public static class Reflective {
        static final Field COUNT = Reflective.class.getFields()[0];
        public int count;

        public int a() throws IllegalAccessException {
            int n = COUNT.getInt(this);
            COUNT.setInt(this, n + 1);
            return n;
        }
    }

    @Expect(value = SAMPLE, cause = "AtomicInteger.set")
    public static class Referenced {
        final AtomicInteger count = new AtomicInteger();
        final IntConsumer set = count::set;

        public int a() {
            int n = count.get();
            set.accept(n + 1);
            return n;
        }
    }

    @Expect(value = SAMPLE, cause = "AtomicInteger.intValue")
    public static class AsNumber {
        final AtomicInteger count = new AtomicInteger();

        public int a() {
            Number before = count;
            return count.incrementAndGet() - before.intValue();
        }
    }

    @Expect(value = SAMPLE, cause = "a method reference")
    public static class Unboxing {
        final AtomicInteger count = new AtomicInteger();
        final IntSupplier read = ((Number) count)::intValue;

        public int a() {
            return count.incrementAndGet() - read.getAsInt();
        }
    }

    @Expect(value = SAMPLE, cause = "AtomicInteger.updateAndGet")
    public static class Updated {
        final AtomicInteger count = new AtomicInteger();

        public int a() {
            int n = count.get();
            count.updateAndGet(old -> n + 1);
            return n;
        }
    }

    @Expect(value = SAMPLE, cause = "AtomicStampedReference")
    public static class Stamped {
        final AtomicStampedReference<String> cell = new AtomicStampedReference<>("", 0);

        public int a() {
            int n = cell.getStamp();
            cell.set("", n + 1);
            return n;
        }
    }

    @Expect(value = SAMPLE, cause = "AtomicInteger.toString")
    public static class InRecord {
        record Bag(AtomicInteger count) {}

        final AtomicInteger count = new AtomicInteger();

        public String a() {
            count.incrementAndGet();
            return new Bag(count).toString();
        }
    }

    @Expect(value = SAMPLE, cause = "Ticket.toString when a record's toString calls it")
    public static class BelowRecord {
        static class Ticket {
            int next;

            @Override
            public String toString() {
                return Integer.toString(next++);
            }
        }

        record Inner(Ticket ticket) {}

        record Outer(Inner inner) {}

        final Outer outer = new Outer(new Inner(new Ticket()));

        public String a() {
            return outer.toString();
        }
    }

    @Expect(ALL)
    public static class RecordsOfValues {
        record Label(String name, Verdict verdict) {}

        record Row(int number, Label label) {}

        final AtomicInteger count = new AtomicInteger();

        public boolean a() {
            return new Row(count.getAndIncrement(), new Label("a", ALL)).equals(new Row(0, new Label("a", ALL)));
        }
    }

    @Expect(value = SAMPLE, cause = "atomic class's own")
    public static class Overloaded extends AtomicBoolean {
        int count;

        public int a() {
            return get(1);
        }

        int get(int step) {
            count += step;
            return count;
        }
    }

    @Expect(value = SAMPLE, cause = "the operation incrementAndGet", threads = "incrementAndGet incrementAndGet")
    public static class Inherited extends AtomicInteger {}

    @Expect(value = SAMPLE, cause = "takes for private", threads = "a b")
    public static class Escaped {
        static class Cell {
            int value;
        }

        volatile Cell[] shared;

        public void a() {
            Cell cell = new Cell();
            Cell[][] wrapped = {new Cell[] {cell}.clone()};
            shared = wrapped[0];
            cell.value = 1;
            cell.value = 2;
        }

        public int b() {
            Cell[] cells = shared;
            return cells == null ? -1 : cells[0].value;
        }
    }

    @Expect(value = SAMPLE, cause = "final field value", threads = "a b")
    public static class LeakedFinal {
        static class Box {
            final int value;

            Box(LeakedFinal owner, int value) {
                owner.shared = this;
                this.value = value;
            }
        }

        volatile Box shared;

        public void a() {
            new Box(this, 1);
        }

        public int b() {
            Box box = shared;
            return box == null ? -1 : box.value;
        }
    }

    @Expect(value = SAMPLE, cause = "initialiser of Lazy")
    public static class Initialised {
        static int loads;

        static class Lazy {
            static final int NUMBER = ++loads;
        }

        final AtomicInteger count = new AtomicInteger();

        public int a() {
            return count.addAndGet(Lazy.NUMBER);
        }
    }

    @Expect(value = SAMPLE, cause = "told not to look inside LincheckCases$Ignored.ignored")
    public static class Ignored {
        int count;

        public int a() {
            return ignored();
        }

        int ignored() {
            return ++count;
        }
    }

    @Expect(value = SAMPLE, cause = "told not to look inside")
    public static class OneStep {
        int count;

        public int a() {
            return oneStep();
        }

        int oneStep() {
            return ++count;
        }
    }

    @Expect(value = SAMPLE, cause = "FutureTask.isDone")
    public static class Task {
        final FutureTask<Integer> task = new FutureTask<>(() -> 1);

        public boolean a() {
            return task.isDone();
        }
    }

    // What Lincheck does otherwise than Java.

    @Expect(value = SAMPLE, cause = "parks", specification = NeverParks.class)
    public static class Parked {
        final AtomicInteger count = new AtomicInteger();

        public int a() {
            LockSupport.park();
            return count.incrementAndGet();
        }
    }

    @Expect(value = SAMPLE, cause = "parks", after = "b", specification = NeverParks.class)
    public static class ParkedAfter {
        final AtomicInteger count = new AtomicInteger();

        public int a() {
            return count.incrementAndGet();
        }

        public void b() {
            LockSupport.park();
        }
    }

    public static class NeverParks {
        int count;

        public int a() {
            return ++count;
        }

        public void b() {}
    }

    @Expect(value = SAMPLE, cause = "waits")
    public static class Waiting {
        boolean ready;

        public synchronized void a() throws InterruptedException {
            if (!ready) {
                wait(1);
            }
        }
    }

    @Expect(value = SAMPLE, cause = "notify")
    public static class Notifying {
        public synchronized void a() {
            notify();
        }
    }

    @Expect(value = SAMPLE, cause = "System.nanoTime")
    public static class Timed {
        final AtomicInteger count = new AtomicInteger();

        public int a() {
            return System.nanoTime() == 0 ? 0 : count.incrementAndGet();
        }
    }

    @Expect(value = SAMPLE, cause = "nextLong")
    public static class Randomised {
        final AtomicInteger count = new AtomicInteger();

        public int a() {
            return ThreadLocalRandom.current().nextLong() == 0 ? 0 : count.incrementAndGet();
        }
    }

    @Expect(value = SAMPLE, cause = "identity hash")
    public static class Hashed {
        final AtomicInteger count = new AtomicInteger();

        public int a() {
            return hashCode() < 0 ? 0 : count.incrementAndGet();
        }
    }

    @Expect(value = SAMPLE, cause = "spuriously")
    public static class Weak {
        final AtomicInteger count = new AtomicInteger();

        public boolean a() {
            return count.weakCompareAndSetVolatile(0, 1);
        }
    }

    @Expect(value = SAMPLE, cause = "threads of its own")
    public static class Forking {
        final AtomicInteger count = new AtomicInteger();

        public Forking() throws InterruptedException {
            Thread thread = new Thread(count::incrementAndGet);
            thread.start();
            thread.join();
        }

        public int a() {
            return count.incrementAndGet();
        }
    }

    // Searches that leave schedules out.

    @Expect(value = SAMPLE, cause = "fewer than two threads", threads = "a,a")
    public static class Alone {
        int count;

        public int a() {
            return ++count;
        }
    }

    @Expect(value = SAMPLE, cause = "fewer than two threads", threads = "a ")
    public static class BesideNothing {
        int count;

        public int a() {
            return ++count;
        }
    }

    @Expect(value = SAMPLE, cause = "loop in LincheckCases$LongLoop.a")
    public static class LongLoop {
        final AtomicInteger count = new AtomicInteger();

        public void a() {
            int[] own = new int[12];
            for (int i = 0; i < own.length; i++) {
                own[i] = i;
            }
            count.incrementAndGet();
        }
    }

    @Expect(value = SAMPLE, cause = "no switch point", threads = "a,b a")
    public static class Constant {
        final AtomicInteger count = new AtomicInteger();

        public int a() {
            return count.incrementAndGet();
        }

        public int b() {
            return 0;
        }
    }

    @Expect(value = SAMPLE, cause = "two different runs")
    public static class Remembering {
        static final int[] ONCE = new int[1];
        final int[] once = ONCE;
        int count;

        public synchronized int a() {
            if (once[0] == 0) {
                once[0] = 1;
            }
            return ++count;
        }
    }

    // Faults that Lincheck alone passes.

    @Expect(value = BROKEN, cause = "threw java.lang.AssertionError: never set")
    public static class Asserting {
        final AtomicInteger count = new AtomicInteger();

        public void a() {
            assert count.get() > 0 : "never set";
        }
    }

    @Expect(value = BROKEN, cause = "AssertionError: overlap")
    public static class AssertInFuture {
        final AtomicInteger inside = new AtomicInteger();

        public void a() {
            int others = inside.getAndIncrement();
            inside.decrementAndGet();
            new FutureTask<>(() -> requireAlone(others), 0).run();
        }

        private static void requireAlone(int others) {
            assert others == 0 : "overlap";
        }
    }

    @Expect(value = BROKEN, cause = "AssertionError: unset")
    public static class AssertInThread {
        int count;

        public void a() throws InterruptedException {
            Thread thread = new Thread(() -> {
                assert count > 0 : "unset";
            });
            thread.start();
            thread.join();
        }
    }

    @Expect(value = BROKEN, cause = "AssertionError: unset")
    public static class AssertInConstructor {
        int count;

        public AssertInConstructor() {
            assert count > 0 : "unset";
        }

        public int a() {
            return count;
        }
    }

    @Expect(value = BROKEN, cause = "AssertionError: unset")
    public static class AssertInInitialiser {
        static class Unset {
            static int count;

            static {
                assert count > 0 : "unset";
            }
        }

        public int a() {
            return Unset.count;
        }
    }

    /** Only the specification has a false assert, when the verifier tries {@code b} first. */
    @Expect(value = ALL, threads = "a b", specification = AssertInWrongOrder.Strict.class)
    public static class AssertInWrongOrder {
        public static class Strict {
            boolean late;

            public void a() {
                late = true;
            }

            public void b() {
                new FutureTask<>(this::requireLate, 0).run();
            }

            private void requireLate() {
                assert late;
            }
        }

        int count;

        public void a() {
            count = 1;
        }

        public void b() {
            count = 2;
        }
    }

    @Expect(value = INCONCLUSIVE, cause = "Lincheck itself failed")
    public static class ViewOfBytes {
        static final VarHandle INTS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.BIG_ENDIAN);

        final byte[] bytes = new byte[4];

        public int a() {
            return (int) INTS.get(bytes, 0);
        }
    }

    @Expect(value = BROKEN, cause = "threw java.lang.InternalError")
    public static class Wrapping {
        final AtomicInteger count = new AtomicInteger();

        public void a() {
            count.set(1);
            throw new IllegalStateException(new InternalError());
        }
    }

    @Expect(value = INCONCLUSIVE, cause = "gone")
    public static class Missing {
        final AtomicInteger count = new AtomicInteger();

        public void a() {
            count.set(1);
            throw new NoClassDefFoundError("gone");
        }
    }

    @Expect(
            value = BROKEN,
            cause = "ignores one that returned",
            threads = "set,get swap",
            specification = Register.class)
    public static class Stale {
        final AtomicInteger value = new AtomicInteger();
        int cached;

        public void set() {
            cached = 1;
            value.set(1);
        }

        public int get() {
            return cached;
        }

        public boolean swap() {
            return value.compareAndSet(1, 2);
        }
    }

    public static class Register {
        int value;

        public int get() {
            return value;
        }

        public void set() {
            value = 1;
        }

        public boolean swap() {
            value *= 2;
            return value == 2;
        }
    }

    /** Lincheck never sees the class of the method named. */
    @Expect(value = BROKEN, cause = "Invalid execution results")
    public static class Unnamed {
        final int[] cell = new int[1];
        final ToIntFunction<int[]> increment = Increments::next;

        public int a() {
            return increment.applyAsInt(cell);
        }
    }

    static class Increments {
        static int next(int[] cell) {
            return ++cell[0];
        }
    }
}
