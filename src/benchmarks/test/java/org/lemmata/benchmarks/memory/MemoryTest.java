package org.lemmata.benchmarks.memory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lemmata.benchmarks.subjects.Locks;
import org.lemmata.benchmarks.subjects.Queues;
import org.lemmata.benchmarks.subjects.Sets;

class MemoryTest {
    private final Endurance endurance = new Endurance(500_000);

    @Test
    void heapIsMeasuredToTheKilobyte() {
        assertThat(Heap.of(() -> new byte[1_000_000])).isCloseTo(1_000_000, within(2_000L));
    }

    @Test
    void leakOfOneNodeAnOperationIsSeen() {
        Queue<Integer> leak = new ConcurrentLinkedQueue<>();
        assertThat(endurance.run(leak::add).isFlat()).isFalse();
    }

    @ParameterizedTest
    @EnumSource(names = {"LOCKING", "WAIT_FREE"})
    void stalledThreadPinsNoHistoryOfATree(Sets tree) {
        assertThat(endurance.ofSet(tree, true).isFlat()).isTrue();
    }

    @Test
    void stalledPollPinsNoLaterNode() {
        assertThat(endurance.ofQueue(Queues.MICHAEL_SCOTT, true).isFlat()).isTrue();
    }

    @Test
    void threadThatNeverStallsIsAnError() {
        try (Stall stall = new Stall()) {
            assertThatIllegalStateException().isThrownBy(() -> stall.park("Elsewhere", () -> {}));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"PLAIN", "EAGER", "RECYCLING", "LOCAL_SPIN"})
    void lockDoesNotGrowWithItsSlots(Locks lock) {
        assertThat(Footprints.perLock(lock, 64)).isCloseTo(Footprints.perLock(lock, 2), within(4.0));
    }

    @Test
    void bakeryDoes() {
        assertThat(Footprints.perLock(Locks.BAKERY, 64)).isGreaterThan(10 * Footprints.perLock(Locks.BAKERY, 2));
    }
}
