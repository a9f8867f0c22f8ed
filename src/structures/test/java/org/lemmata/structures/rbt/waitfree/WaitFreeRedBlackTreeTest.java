package org.lemmata.structures.rbt.waitfree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.Timeout;
import org.lemmata.structures.Contracts;
import org.lemmata.structures.SortedSetTests;

class WaitFreeRedBlackTreeTest extends SortedSetTests {
    private static final Object STALLING = 7;

    private final Semaphore stalled = new Semaphore(0);
    private final Semaphore resumed = new Semaphore(0);
    private final AtomicBoolean stallsOnce = new AtomicBoolean(true);

    @Override
    protected <E> Set<E> empty() {
        return Collections.newSetFromMap(new WaitFreeRedBlackTree<>());
    }

    @Override
    protected <E> Set<E> empty(Comparator<? super E> order) {
        return Collections.newSetFromMap(new WaitFreeRedBlackTree<>(order));
    }

    @TestFactory
    DynamicNode keepsTheContractOfMap() {
        return Contracts.ofMap("map", WaitFreeRedBlackTree::new);
    }

    /** The natural order, in which the first search for {@link #STALLING} that meets another key stops there. */
    @SuppressWarnings("unchecked")
    private int compare(Object key, Object other) {
        if (key.equals(STALLING) && !other.equals(STALLING) && stallsOnce.getAndSet(false)) {
            stalled.release();
            resumed.acquireUninterruptibly();
        }
        if (key.getClass() != other.getClass()) {
            throw new AssertionError("An error, and not a mere exception");
        }
        return ((Comparable<Object>) key).compareTo(other);
    }

    @Test
    @Timeout(20)
    void runningOutOfSlotsIsAClearErrorAndChangesNothing() throws InterruptedException {
        Map<Object, String> map = new WaitFreeRedBlackTree<>(this::compare, 1);
        map.put(1, "one");
        CompletableFuture<String> other = CompletableFuture.supplyAsync(() -> map.get(STALLING));
        stalled.acquire();

        assertThatIllegalStateException()
                .isThrownBy(() -> map.put(2, "two"))
                .withMessageContaining("All 1 thread slots");
        resumed.release();

        assertThat(other.join()).isNull();
        assertThat(map.put(2, "two")).isNull();
        assertThatIllegalArgumentException().isThrownBy(() -> new WaitFreeRedBlackTree<>(this::compare, 0));
    }

    /** The put of 7 finds a tree of numbers, and by the time that it goes in there are only strings. */
    @Test
    @Timeout(20)
    void keyThatCannotBeComparedInTheTreeFailsOnlyItsOwnOperation() throws InterruptedException {
        Map<Object, String> map = new WaitFreeRedBlackTree<>(this::compare, 2);
        map.put(9, "nine");
        CompletableFuture<String> other = CompletableFuture.supplyAsync(() -> map.put(STALLING, "seven"));
        stalled.acquire();
        map.remove(9);
        map.put("a", "A");
        map.put("b", "B");

        resumed.release();

        assertThatThrownBy(other::join).hasCauseInstanceOf(AssertionError.class);
        map.put("c", "C");
        assertThat(map.values()).containsExactly("A", "B", "C");
    }

    /** The first slot is taken, so the search that fails is left in the second, which one of the two puts helps. */
    @Test
    @Timeout(20)
    void searchThatFailedDoesNotFailItsHelper() throws InterruptedException {
        Map<Object, String> map = new WaitFreeRedBlackTree<>(this::compare, 2);
        map.put(1, "one");
        CompletableFuture<String> other = CompletableFuture.supplyAsync(() -> map.get(STALLING));
        stalled.acquire();
        assertThatThrownBy(() -> map.get("one")).isInstanceOf(AssertionError.class);
        resumed.release();
        other.join();

        assertThat(map.put(2, "two")).isNull();
        assertThat(map.put(3, "three")).isNull();
    }
}
