package org.lemmata.checker.internal.engines.explore;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLongFieldUpdater;
import java.util.concurrent.atomic.AtomicStampedReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The interpreter computes what the JVM computes. */
class InterpreterTest {
    static Stream<String> programs() {
        return Stream.of(Programs.class.getDeclaredMethods())
                .filter(method -> method.getReturnType() == String.class
                        && method.getParameterCount() == 0
                        && !method.isSynthetic())
                .map(Method::getName)
                .sorted();
    }

    @ParameterizedTest
    @MethodSource("programs")
    void agreesWithTheJvm(String name) throws ReflectiveOperationException {
        Object real = Programs.class.getMethod(name).invoke(new Programs());

        assertThat(Outcomes.of(getClass().getClassLoader(), Programs.class.getName(), name + "() / idle()", "java"))
                .containsOnlyKeys(List.of("\"" + real + "\"", "void"));
    }

    @SuppressWarnings("all") // Each is odd on purpose.
    public static class Programs {
        private static final long[] WHOLE = {0, -1, 7, 33, -65, Integer.MIN_VALUE, Long.MIN_VALUE, Long.MAX_VALUE};
        private static final double[] FRACTIONS = {0, -0.0, 0.1, -2.5, 1e30, Double.NaN, Double.POSITIVE_INFINITY};
        private static final AtomicLongFieldUpdater<Programs> WIDE =
                AtomicLongFieldUpdater.newUpdater(Programs.class, "wide");

        volatile long wide;
        byte small;
        boolean flag;
        char letter = 'a';

        enum Colour {
            RED,
            BLACK {
                @Override
                public String toString() {
                    return "black";
                }
            }
        }

        record Pair(long left, Object right) {}

        interface Named {
            default String name() {
                return "named";
            }
        }

        interface Titled extends Named {
            @Override
            default String name() {
                return "titled " + Named.super.name();
            }
        }

        static class Base implements Named, Cloneable {
            static int made = 40;
            final int serial = ++made > 0 ? 1 : 0;
            int hidden = 1;

            @Override
            public Object clone() throws CloneNotSupportedException {
                return super.clone();
            }
        }

        static class Derived extends Base implements Titled {
            int hidden = 2;
        }

        public void idle() {}

        public String wholeNumbers() {
            long sum = 0;
            for (long a : WHOLE) {
                for (long b : WHOLE) {
                    int i = (int) a;
                    int j = (int) b;
                    sum = 31 * sum
                            + (a + b)
                            + 3 * (a - b)
                            + a * b
                            + (a << b)
                            + 5 * (a >> j)
                            + 7 * (a >>> b)
                            + (a & b)
                            - (a | b)
                            + 9 * (a ^ b)
                            - a;
                    sum = 31 * sum
                            + (i + j)
                            + 3L * (i - j)
                            + (long) (i * j)
                            + (i << j)
                            + 5L * (i >> j)
                            + 7L * (i >>> j)
                            + (i & j)
                            - (i | j)
                            + 9L * (i ^ j)
                            + -i;
                    sum = 31 * sum
                            + (b == 0 ? 0 : a / b + 3 * (a % b))
                            + (j == 0 ? 0 : i / j + 3L * (i % j))
                            + (byte) i
                            + (char) i
                            + (short) i;
                    sum = 31 * sum
                            + (a < b ? 1 : a == b ? 2 : 3)
                            + (i <= j ? 4 : 8)
                            + (i > j ? 16 : 32)
                            + (i >= 0 ? 64 : 0)
                            + (long) (float) a;
                }
            }
            return "" + sum;
        }

        public String fractions() {
            int hash = 0;
            for (double a : FRACTIONS) {
                for (double b : FRACTIONS) {
                    float f = (float) a;
                    float g = (float) b;
                    hash = 31 * hash
                            + ((a + b) + " " + (a - b) + a * b + a / b + a % b + -a + (a < b) + (a > b) + (a == b)
                                            + (int) a + (long) a)
                                    .hashCode();
                    hash = 31 * hash
                            + ((f + g) + " " + (f - g) + f * g + f / g + f % g + -f + (f <= g) + (f >= g) + (double) f
                                            + (int) f)
                                    .hashCode();
                }
            }
            return "" + hash;
        }

        public String compoundAssignments() {
            long[] longs = {1, 2};
            int[][] grid = new int[2][3];
            long a = longs[0]++ + (longs[1] += 5) + wide++ + (wide = 9);
            int b = grid[1][2]++ + (grid[1][2] *= 7) + (small -= 200) + letter++;
            return a + " " + b + Arrays.toString(longs) + Arrays.toString(grid[1]) + letter + small + grid[0].length;
        }

        public String switches() {
            StringBuilder text = new StringBuilder();
            for (int i : new int[] {-1, 0, 1, 2, 1000}) {
                text.append(
                        switch (i) {
                            case 0 -> 'a';
                            case 1 -> 'b';
                            case 2 -> 'c';
                            default -> '-';
                        });
                text.append(
                        switch (i) {
                            case -1 -> "x";
                            case 1000 -> "y";
                            default -> "z";
                        });
                text.append(
                        switch ("" + i) {
                            case "1" -> 1;
                            default -> 0;
                        });
            }
            return text
                    + switch (Colour.valueOf("BLACK")) {
                        case RED -> "r";
                        case BLACK -> "b";
                    };
        }

        public String exceptions() {
            Object[] strings = new String[1];
            int[] none = null;
            List<Runnable> faults = List.of(
                    () -> none[0]++,
                    () -> strings[1] = "",
                    () -> strings[0] = 1,
                    () -> small /= small,
                    () -> ((String) (Object) strings).length(),
                    () -> Integer.parseInt("x"),
                    () -> Arrays.copyOf(strings, -1),
                    () -> System.arraycopy(strings, 0, strings, 1, 1),
                    () -> strings.notify(),
                    () -> new ArrayList<>().get(0),
                    this::throwsWithItsMonitor);
            String seen = "";
            for (Runnable fault : faults) {
                try {
                    try {
                        fault.run();
                    } finally {
                        seen += ";";
                    }
                } catch (RuntimeException e) {
                    seen += e.getClass().getSimpleName();
                }
            }
            return seen + Thread.holdsLock(this);
        }

        private synchronized void throwsWithItsMonitor() {
            synchronized (this) {
                throw new IllegalStateException("held " + Thread.holdsLock(this));
            }
        }

        public String dispatch() throws CloneNotSupportedException {
            Derived derived = new Derived();
            Base copy = (Base) derived.clone();
            derived.hidden++;
            return copy.name()
                    + new Base().name()
                    + copy.hidden
                    + ((Derived) copy).hidden
                    + copy.serial
                    + (new Derived[0] instanceof Named[])
                    + ((Object) new int[0] instanceof Object[])
                    + ((Object) "" instanceof Comparable);
        }

        public String lambdas() {
            long step = 5;
            LongUnaryOperator add = x -> x + step + small;
            Function<Integer, Long> widened = add::applyAsLong;
            Supplier<List<String>> make = ArrayList::new;
            IntFunction<int[]> array = int[]::new;
            Function<String, Integer> length = String::length;
            Consumer<String> dropsResult = make.get()::add;
            dropsResult.accept("");
            return widened.andThen(x -> x * 2).apply(3) + " " + array.apply(2).length + length.apply("abc")
                    + Comparator.comparing(String::length).compare("a", "bb");
        }

        public String records() {
            Pair pair = new Pair(1L << 40, "x");
            return pair + " " + pair.hashCode() + pair.equals(new Pair(1L << 40, "x")) + pair.equals(new Pair(1, "x"))
                    + pair.equals(null);
        }

        public String boxes() {
            Integer big = 1000;
            Integer other = 1000;
            Object narrow = (short) 3;
            return "" + (big == other) + (Integer.valueOf(5) == Integer.valueOf(5)) + narrow.equals(3)
                    + (new String("a") == "a")
                    + Character.toUpperCase(letter) + Boolean.TRUE + Long.compare(1, 2) + "a,b".split(",", -1)[1]
                    + "ab".toCharArray()[1]
                    + String.format("%03d %s", 7, Colour.BLACK) + String.join("-", "a", "b");
        }

        public String collections() {
            TreeMap<Integer, String> sorted = new TreeMap<>(Comparator.reverseOrder());
            Map<String, Integer> hashed = new HashMap<>();
            PriorityQueue<Integer> heap = new PriorityQueue<>(List.of(3, 1, 2));
            for (int i = 0; i < 4; i++) {
                sorted.put(i, "v" + i);
                hashed.merge("k" + i % 2, i, Integer::sum);
            }
            EnumMap<Colour, Integer> counts = new EnumMap<>(Colour.class);
            counts.put(Colour.BLACK, 1);
            return "" + sorted + hashed + heap.poll() + counts + EnumSet.allOf(Colour.class)
                    + Set.of(1, 2, 3).contains(2) + Arrays.equals(new int[] {1, 2, 3}, new int[] {1, 2, 4})
                    + BigInteger.TEN.add(BigInteger.ONE).intValue();
        }

        public String streams() {
            return IntStream.range(0, 5)
                            .filter(i -> i != 2)
                            .boxed()
                            .sorted(Comparator.reverseOrder())
                            .map(String::valueOf)
                            .collect(joining(",", "<", ">"))
                    + Stream.of(1, 2).toList()
                    + Optional.of(1).map(i -> i + 1);
        }

        public String handles() throws ReflectiveOperationException {
            VarHandle bytes = MethodHandles.lookup().findVarHandle(Programs.class, "small", byte.class);
            VarHandle flags = MethodHandles.lookup().findVarHandle(Programs.class, "flag", boolean.class);
            VarHandle longs = MethodHandles.arrayElementVarHandle(long[].class);
            long[] array = {1, 2};
            Field field = Programs.class.getDeclaredField("letter");
            field.set(this, 'q');
            AtomicStampedReference<String> stamped = new AtomicStampedReference<>("a", 0);
            ThreadLocal<Integer> local = ThreadLocal.withInitial(() -> 4);
            local.set(local.get() + 1);
            return "" + bytes.getAndAdd(this, (byte) 127) + bytes.getAndAdd(this, (byte) 2) + small
                    + flags.getAndBitwiseXor(this, true) + flag
                    + longs.compareAndExchange(array, 1, 2, 5) + longs.compareAndSet(array, 0, 7L, 8L)
                    + (long) longs.getAcquire(array, 1)
                    + WIDE.addAndGet(this, 3) + field.get(this) + stamped.compareAndSet("a", "b", 0, 1)
                    + stamped.getStamp() + local.get();
        }
    }
}
