package org.lemmata.structures.queue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class QueuesTest {
    private static final int CAPACITY = 6;

    /** Each with its capacity. A batch of 1 holds nothing back. */
    static Stream<Object[]> fifoQueues() {
        return Stream.of(
                new Object[] {new LamportQueue<>(CAPACITY), CAPACITY},
                new Object[] {new FastForwardQueue<>(CAPACITY), CAPACITY},
                new Object[] {new FastForwardQueue<>(1), 1},
                new Object[] {new MCRingBuffer<>(CAPACITY, 1), CAPACITY},
                new Object[] {new TsigasZhangQueue<>(CAPACITY), CAPACITY},
                new Object[] {new TsigasZhangQueue<>(1), 1},
                new Object[] {new MichaelScottQueue<>(), Integer.MAX_VALUE},
                new Object[] {LockBasedQueue.withOneSpinLock(), Integer.MAX_VALUE},
                new Object[] {LockBasedQueue.withTwoSpinLocks(), Integer.MAX_VALUE},
                new Object[] {LockBasedQueue.withOneBakeryLock(1), Integer.MAX_VALUE},
                new Object[] {LockBasedQueue.withTwoBakeryLocks(3), Integer.MAX_VALUE});
    }

    @ParameterizedTest
    @MethodSource("fifoQueues")
    void agreesWithAnArrayDeque(Queue<Integer> queue, int capacity) {
        Random random = new Random(1);
        Queue<Integer> model = new ArrayDeque<>();
        for (int item = 0; item < 2_000; item++) {
            if (random.nextBoolean()) {
                assertThat(queue.offer(item)).isEqualTo(model.size() < capacity && model.offer(item));
            } else {
                assertThat(queue.poll()).isEqualTo(model.poll());
            }
            assertThat(queue.peek()).isEqualTo(model.peek());
            assertThat(queue.size()).isEqualTo(model.size());
            assertThat(queue.stream().toList()).isEqualTo(List.copyOf(model));
        }
        assertThatNullPointerException().isThrownBy(() -> queue.offer(null));
    }

    @Test
    void batchQueueShowsAHalfWhenItIsFullOrFlushedAndTheOtherIsEmpty() {
        BatchQueue<Integer> queue = new BatchQueue<>(4);
        queue.offer(1);
        assertThat(queue.peek()).isNull();
        queue.addAll(List.of(2, 3));

        assertThat(queue.flush()).isFalse();
        assertThat(queue.poll()).isEqualTo(1);
        assertThat(queue).containsExactly(2);
        assertThat(queue.poll()).isEqualTo(2);
        assertThat(queue.poll()).isNull();
        assertThat(queue.flush()).isTrue();
        assertThat(queue).containsExactly(3);
    }

    @Test
    void ringShowsItemsAtTheEndOfABatchOrAFlush() {
        MCRingBuffer<Integer> queue = new MCRingBuffer<>(5, 3);
        queue.addAll(List.of(1, 2, 3, 4));
        assertThat(queue).containsExactly(1, 2, 3);

        queue.flush();
        assertThat(queue).containsExactly(1, 2, 3, 4);
    }

    @Test
    void scanThatPollsOvertakeStartsAgainAtTheHead() {
        List<ListNode<Integer>> nodes = Stream.of(0, 1, 2, 3).map(ListNode::new).toList();
        nodes.get(0).next = nodes.get(1);
        nodes.get(1).next = nodes.get(1); // Freed since the scan read the head.
        nodes.get(2).next = nodes.get(3);
        Iterator<ListNode<Integer>> heads = List.of(nodes.get(0), nodes.get(2)).iterator();

        assertThat(ListNode.items(10, heads::next, () -> nodes.get(3))).containsExactly(3);
    }

    @Test
    void sizesThatCannotWorkAreRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> new LamportQueue<>(0));
        assertThatIllegalArgumentException().isThrownBy(() -> new LamportQueue<>(Integer.MAX_VALUE));
        assertThatIllegalArgumentException().isThrownBy(() -> new BatchQueue<>(5));
        assertThatIllegalArgumentException().isThrownBy(() -> new MCRingBuffer<>(4, 3));
        assertThatIllegalArgumentException().isThrownBy(() -> LockBasedQueue.withOneBakeryLock(0));
    }

    @Test
    void bakeryWithoutAFreeSlotRefusesAndStaysUsable() {
        Mutex lock = new BakeryLock(1);
        int token = lock.acquire();

        assertThatIllegalStateException().isThrownBy(lock::acquire).withMessageContaining("All 1 thread slots");
        lock.release(token);
        assertThat(lock.acquire()).isEqualTo(token);
    }
}
