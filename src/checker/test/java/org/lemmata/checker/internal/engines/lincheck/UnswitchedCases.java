package org.lemmata.checker.internal.engines.lincheck;

import static org.lemmata.checker.internal.engines.lincheck.Expect.Verdict.ALL;
import static org.lemmata.checker.internal.engines.lincheck.Expect.Verdict.SAMPLE;

import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicStampedReference;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import org.lemmata.checker.internal.engines.lincheck.Expect.Verdict;

/** For {@link LincheckRunTest}: accesses without a switch point. */
@SuppressWarnings("UnnecessaryStringBuilder")
public final class UnswitchedCases {
    private UnswitchedCases() {}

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

    @Expect(value = SAMPLE, cause = "told not to look inside UnswitchedCases$Ignored.ignored")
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
}
