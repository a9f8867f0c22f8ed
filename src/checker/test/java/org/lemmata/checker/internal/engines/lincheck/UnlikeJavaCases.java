package org.lemmata.checker.internal.engines.lincheck;

import static org.lemmata.checker.internal.engines.lincheck.Expect.Verdict.SAMPLE;

import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;

/** For {@link LincheckRunTest}: what Lincheck does otherwise than Java. */
@SuppressWarnings("WaitNotInLoop")
public final class UnlikeJavaCases {
    private UnlikeJavaCases() {}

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
}
