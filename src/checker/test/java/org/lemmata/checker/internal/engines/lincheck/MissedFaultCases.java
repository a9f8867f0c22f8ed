package org.lemmata.checker.internal.engines.lincheck;

import static org.lemmata.checker.internal.engines.lincheck.Expect.Verdict.ALL;
import static org.lemmata.checker.internal.engines.lincheck.Expect.Verdict.BROKEN;
import static org.lemmata.checker.internal.engines.lincheck.Expect.Verdict.INCONCLUSIVE;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToIntFunction;

/** For {@link LincheckRunTest}: faults that Lincheck alone passes. */
public final class MissedFaultCases {
    private MissedFaultCases() {}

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
