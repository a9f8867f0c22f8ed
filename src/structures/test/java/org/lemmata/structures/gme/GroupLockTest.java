package org.lemmata.structures.gme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
@ParameterizedClass
@EnumSource(GroupLockTest.Variant.class)
class GroupLockTest {
    private final Variant variant;
    private final Supplier<GroupLock> family;
    private final GroupLock lock;

    enum Variant {
        STARVATION_FREE,
        EAGER,
        RECYCLING,
        LOCAL_SPIN;

        boolean hasPools() {
            return this == RECYCLING || this == LOCAL_SPIN;
        }
    }

    GroupLockTest(Variant variant) {
        this.variant = variant;
        this.family = family(2);
        this.lock = family.get();
    }

    @Test
    void equalKeysShareASession() {
        try (var hold = lock.enter(List.of(1, 2))) {
            assertThat(onNewThread(() -> pass(lock, new ArrayList<>(List.of(1, 2))))
                            .join())
                    .isTrue();
        }
    }

    @Test
    void otherSessionSleepsUntilTheFirstIsOverAndKeepsItsInterrupt() throws InterruptedException {
        CompletableFuture<Thread> waiter = new CompletableFuture<>();
        CompletableFuture<Boolean> stillInterrupted;
        try (var hold = lock.enter("read")) {
            stillInterrupted = onNewThread(() -> {
                waiter.complete(Thread.currentThread());
                Thread.currentThread().interrupt();
                return pass(lock, "write") && Thread.interrupted();
            });
            while (waiter.join().getState() != Thread.State.TIMED_WAITING && !stillInterrupted.isDone()) {
                Thread.sleep(1);
            }
            assertThat(stillInterrupted).isNotDone();
        }
        assertThat(stillInterrupted.join()).isTrue();
    }

    @Test
    void oneSlotHoldsSeveralLocksAndReleasesThemInAnyOrder() {
        Supplier<GroupLock> single = family(1);
        GroupLock first = single.get();
        GroupLock second = single.get();
        var outer = first.enter("a");
        var inner = second.enter("b");
        outer.close();
        assertThatThrownBy(onNewThread(() -> pass(first, "c"))::join).hasMessageContaining("slots");
        inner.close();
        assertThat(onNewThread(() -> pass(first, "c") && pass(second, "c")).join())
                .isTrue();
    }

    @Test
    void runningOutOfSlotsLeavesTheLockIntact() {
        GroupLock small = family(1).get();
        try (var hold = small.enter("a")) {
            assertThatThrownBy(onNewThread(() -> pass(small, variant == Variant.EAGER ? "b" : "a"))::join)
                    .hasCauseInstanceOf(IllegalStateException.class)
                    .hasMessageContaining("All 1 thread slots");
        }
        for (int i = 0; i < 20; i++) {
            assertThat(onNewThread(() -> pass(small, new Object())).join()).isTrue();
        }
    }

    @Test
    void runningOutOfSlotsDoesNotHideWhatEqualsThrew() {
        GroupLock small = family(1).get();
        RuntimeException thrown = new UnsupportedOperationException();
        MeddlingKey key = new MeddlingKey(() -> {
            throw thrown;
        });
        try (var hold = small.enter("a")) {
            Throwable refusal =
                    catchThrowable(onNewThread(() -> pass(small, key))::join).getCause();
            // Only an eager request compares its key before it has a slot.
            assertThat(List.of(refusal.getSuppressed()))
                    .isEqualTo(variant == Variant.EAGER ? List.of(thrown) : List.of());
        }
    }

    @Test
    void threadThatWasRefusedASlotCanAskAgain() {
        Supplier<GroupLock> single = family(1);
        GroupLock busy = single.get();
        GroupLock wanted = single.get();
        CountDownLatch inside = new CountDownLatch(1);
        CountDownLatch refused = new CountDownLatch(1);
        var holder = onNewThread(() -> {
            try (var hold = busy.enter("a")) {
                inside.countDown();
                awaitQuietly(refused);
                return true;
            }
        });
        awaitQuietly(inside);
        assertThatIllegalStateException().isThrownBy(() -> wanted.enter("a")).withMessageContaining("slots");
        refused.countDown();
        assertThat(holder.join() && pass(wanted, "a")).isTrue();
    }

    @Test
    void onlyAGuestNeedsNoSlot() {
        GroupLock small = family(1).get();
        try (var hold = small.enter("a")) {
            assertThat(onNewThread(() -> pass(small, "a"))
                            .exceptionally(refusal -> false)
                            .join())
                    .isEqualTo(variant == Variant.EAGER);
        }
    }

    @Test
    void slotsNeverRunOutWhileThereAreEnoughForThoseAtTheLock() {
        Semaphore twoAtOnce = new Semaphore(2);
        List<CompletableFuture<Boolean>> threads = Stream.generate(() -> onNewThread(() -> {
                    for (int i = 0; i < 100_000; i++) {
                        twoAtOnce.acquireUninterruptibly();
                        try {
                            pass(lock, "a");
                        } finally {
                            twoAtOnce.release();
                        }
                    }
                    return true;
                }))
                .limit(5)
                .toList();
        assertThat(threads).allMatch(CompletableFuture::join);
    }

    @Test
    void misuseIsNamedAndHarmless() {
        assertThatIllegalArgumentException().isThrownBy(() -> family(0));
        assertThatNullPointerException().isThrownBy(() -> lock.enter(null)).withMessage("session");
        var hold = lock.enter("a");
        assertThatIllegalStateException().isThrownBy(() -> lock.enter("a")).withMessageContaining("not reentrant");
        assertThatThrownBy(onNewThread(() -> {
                    hold.close();
                    return true;
                })::join)
                .hasMessageContaining("Only the thread that entered");
        hold.close();
        assertThatIllegalStateException().isThrownBy(hold::close).withMessageContaining("already closed");
        assertThat(onNewThread(() -> pass(lock, "b")).join()).isTrue();
    }

    @Test
    void keyWhoseEqualsThrowsLeavesTheLockUsable() {
        pass(lock, "a");
        assertThatThrownBy(() -> lock.enter(new FaultyKey())).hasMessage("no equals");
        assertThat(pass(lock, "a")).isTrue();
        assertThat(onNewThread(() -> pass(lock, "b")).join()).isTrue();
    }

    @Test
    void keyWhoseEqualsEntersALockOfTheFamilyIsRefused() {
        GroupLock other = family.get();
        pass(lock, "a");
        assertThatIllegalStateException()
                .isThrownBy(() -> lock.enter(new MeddlingKey(() -> pass(other, "a"))))
                .withMessageContaining("equals");
        assertThat(pass(lock, "b") && pass(other, "b")).isTrue();
    }

    @Test
    void keyWhoseEqualsClosesAHoldOfTheFamilyIsRefused() {
        pass(lock, "a");
        try (GroupLock.Hold other = family.get().enter("a")) {
            assertThatIllegalStateException()
                    .isThrownBy(() -> lock.enter(new MeddlingKey(other::close)))
                    .withMessageContaining("equals");
        }
        assertThat(pass(lock, "b")).isTrue();
    }

    @Test
    void pastSessionsAreNotKept() throws InterruptedException {
        WeakReference<Object> key = passWithNewKey();
        // A recycled node keeps its key until it is reused.
        for (int i = 0; i < (variant.hasPools() ? 12 : 1); i++) {
            pass(lock, i);
        }
        for (int i = 0; i < 100 && key.get() != null; i++) {
            System.gc();
            Thread.sleep(10);
        }
        assertThat(key.get()).isNull();
        assertThat(pass(lock, "b")).isTrue();
    }

    @Test
    void manyMoreThreadsThanCoresExcludeEachOtherAndAllFinish() throws InterruptedException {
        int threads = 16;
        GroupLock shared = variant == Variant.STARVATION_FREE
                ? GroupLock.create()
                : family(threads).get();
        AtomicIntegerArray inside = new AtomicIntegerArray(3);
        int[] writes = new int[1];
        CountDownLatch start = new CountDownLatch(1);
        List<CompletableFuture<Integer>> results = new ArrayList<>();
        for (int t = 0; t < threads; t++) {
            Random random = new Random(t);
            results.add(onNewThread(() -> {
                awaitQuietly(start);
                int mine = 0;
                for (int i = 0; i < 2_000; i++) {
                    int session = random.nextInt(3);
                    // Session 0 stands for writers, each of which has a session of its own.
                    try (var hold = shared.enter(session == 0 ? new Object() : session)) {
                        inside.incrementAndGet(session);
                        assertThat(inside.get((session + 1) % 3) + inside.get((session + 2) % 3))
                                .isZero();
                        if (session == 0) {
                            writes[0]++;
                            mine++;
                        }
                        inside.decrementAndGet(session);
                    }
                }
                return mine;
            }));
        }
        start.countDown();
        int expected = results.stream().mapToInt(CompletableFuture::join).sum();
        assertThat(writes[0]).isEqualTo(expected).isPositive();
        assertThat(((StarvationFreeGroupLock) shared).crowd).hasValue(0);
    }

    @Test
    void holdingManyMoreLocksThanAPoolHasNodesWorks() {
        List<GroupLock> locks = Stream.generate(family).limit(100).toList();
        for (int round = 0; round < 3; round++) {
            locks.stream().map(each -> each.enter(new Object())).toList().forEach(GroupLock.Hold::close);
        }
        assertThat(onNewThread(() -> locks.stream().allMatch(each -> pass(each, "a")))
                        .join())
                .isTrue();
    }

    @Test
    void onlyFamiliesWithPoolsHaveAnUpperLimit() {
        if (!variant.hasPools()) {
            assertThat(pass(family(1025).get(), "a")).isTrue();
        } else {
            assertThatIllegalArgumentException().isThrownBy(() -> family(1025)).withMessageContaining("at most 1024");
        }
    }

    private Supplier<GroupLock> family(int threads) {
        return switch (variant) {
            case STARVATION_FREE -> GroupLock.family(threads);
            case EAGER -> GroupLock.eagerFamily(threads);
            case RECYCLING -> GroupLock.recyclingFamily(threads);
            case LOCAL_SPIN -> GroupLock.localSpinFamily(threads);
        };
    }

    private WeakReference<Object> passWithNewKey() {
        Object key = new Object();
        pass(lock, key);
        return new WeakReference<>(key);
    }

    private static boolean pass(GroupLock lock, Object session) {
        lock.enter(session).close();
        return true;
    }

    private static void awaitQuietly(CountDownLatch latch) {
        try {
            latch.await();
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    private static <T> CompletableFuture<T> onNewThread(Supplier<T> task) {
        return CompletableFuture.supplyAsync(task, job -> {
            Thread thread = new Thread(job);
            thread.setDaemon(true);
            thread.start();
        });
    }

    private record FaultyKey() {
        @Override
        public boolean equals(Object other) {
            throw new UnsupportedOperationException("no equals");
        }

        @Override
        public int hashCode() {
            return 0;
        }
    }

    private record MeddlingKey(Runnable meddling) {
        @Override
        public boolean equals(Object other) {
            meddling.run();
            return true;
        }

        @Override
        public int hashCode() {
            return 0;
        }
    }
}
