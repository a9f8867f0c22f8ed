package org.lemmata.structures.gme;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class PaceTest {
    private static final int CORES = 4;

    private final AtomicInteger crowd = new AtomicInteger(CORES);
    private long now;
    private int naps;
    private final Pace pace = new Pace(CORES, () -> now, () -> naps++);

    @ParameterizedTest
    @CsvSource({"4, 0, 1", "100, 2999, 1", "4, 3000, 0", "3, 0, 0", "0, 0, 0"})
    void napsOnlyIfAsManyWaitAsThereAreCoresAndItComesStraightBack(int others, long nanos, int expected) {
        crowd.set(others);
        now = Long.MAX_VALUE - 1; // The clock may wrap round.
        waitOnce();
        now += nanos;
        pace.approach(crowd);
        assertThat(naps).isEqualTo(expected);
    }

    @Test
    void oneWaitEarnsOneNapThoughTheCrowdStays() {
        waitOnce();
        pace.approach(crowd);
        pace.leave(crowd);
        pace.approach(crowd);
        assertThat(naps).isOne();
        assertThat(crowd).hasValue(CORES);
    }

    @Test
    void napsOnlyOnTheWayBackToTheCrowdedLock() {
        waitOnce();
        pace.approach(new AtomicInteger(CORES));
        assertThat(naps).isZero();
        pace.approach(crowd);
        assertThat(naps).isOne();
    }

    @Test
    void eachRequestCountsOnceHoweverOftenItPauses() {
        for (int request = 0; request < 2; request++) {
            pace.join(crowd);
            pace.join(crowd);
            assertThat(crowd).hasValue(CORES + 1);
            pace.leave(crowd);
            assertThat(crowd).hasValue(CORES);
        }
    }

    /** A nap with a request announced, or a session joined, would hold up everybody. */
    @ParameterizedTest
    @MethodSource("families")
    void lockCountsItsWaitersAndTheyNapOutside(Supplier<GroupLock> family) throws Exception {
        assertThat(napsAfterAWait(family, () -> () -> {})).containsExactly(true);
    }

    @ParameterizedTest
    @MethodSource("families")
    void holderOfAnotherLockDoesNotNap(Supplier<GroupLock> family) throws Exception {
        assertThat(napsAfterAWait(family, () -> family.get().enter("outer"))).isEmpty();
    }

    static Stream<Supplier<GroupLock>> families() {
        return Stream.of(
                GroupLock.family(2),
                GroupLock.eagerFamily(2),
                GroupLock.recyclingFamily(2),
                GroupLock.localSpinFamily(2));
    }

    /** A thread makes three passages, and must wait for the first. Gives, for each nap, whether the lock was unused. */
    private static List<Boolean> napsAfterAWait(Supplier<GroupLock> family, Supplier<GroupLock.Hold> around)
            throws Exception {
        StarvationFreeGroupLock lock = (StarvationFreeGroupLock) family.get();
        List<Boolean> unused = new ArrayList<>();
        // With no cores, any wait is a crowded one.
        Pace hasty = new Pace(0, () -> 0, () -> unused.add(isUnused(lock)));
        FutureTask<List<Boolean>> waiter = new FutureTask<>(() -> {
            Field field = Tenant.class.getDeclaredField("pace");
            field.setAccessible(true);
            field.set(lock.family.slots.tenant(), hasty);
            try (var outer = around.get()) {
                for (int i = 0; i < 3; i++) {
                    lock.enter("b").close();
                }
            }
            return unused;
        });
        try (var hold = lock.enter("a")) {
            Thread thread = new Thread(waiter);
            thread.setDaemon(true);
            thread.start();
            while (thread.getState() != Thread.State.TIMED_WAITING && !waiter.isDone()) {
                Thread.sleep(1);
            }
            assertThat(lock.crowd).hasValue(1);
        }
        List<Boolean> naps = waiter.get();
        assertThat(lock.crowd).hasValue(0);
        return naps;
    }

    private static boolean isUnused(StarvationFreeGroupLock lock) {
        return lock.head.size == 0 && lock.family.announce.get(1) == null && lock.family.announce.get(2) == null;
    }

    private void waitOnce() {
        pace.approach(crowd);
        pace.join(crowd);
        pace.leave(crowd);
    }
}
