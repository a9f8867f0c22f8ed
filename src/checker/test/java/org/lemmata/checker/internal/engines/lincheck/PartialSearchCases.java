package org.lemmata.checker.internal.engines.lincheck;

import static org.lemmata.checker.internal.engines.lincheck.Expect.Verdict.SAMPLE;

import java.util.concurrent.atomic.AtomicInteger;

/** For {@link LincheckRunTest}: searches that leave schedules out. */
public final class PartialSearchCases {
    private PartialSearchCases() {}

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

    @Expect(value = SAMPLE, cause = "loop in PartialSearchCases$LongLoop.a")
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
}
