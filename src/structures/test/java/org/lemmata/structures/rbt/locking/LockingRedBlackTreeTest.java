package org.lemmata.structures.rbt.locking;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.lemmata.structures.SortedSetTests;

class LockingRedBlackTreeTest extends SortedSetTests {
    @Override
    protected <E> Set<E> empty() {
        return new LockingRedBlackTree<>();
    }

    @Override
    protected <E> Set<E> empty(Comparator<? super E> order) {
        return new LockingRedBlackTree<>(order);
    }

    @Test
    @Timeout(value = 20, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void comparatorThatThrowsAtAnyPointLeavesNoLockAndLosesNothing() {
        AtomicInteger callsLeft = new AtomicInteger();
        Set<Integer> set = empty((Integer one, Integer other) -> {
            if (callsLeft.decrementAndGet() == 0) {
                throw new ArithmeticException();
            }
            return one.compareTo(other);
        });
        Set<Integer> model = new TreeSet<>();
        for (int i = 0; i < 120; i++) {
            int key = i % 60;
            for (int calls = 1; model.contains(key) != i < 60; calls++) {
                callsLeft.set(calls);
                try {
                    assertThat(i < 60 ? set.add(key) && model.add(key) : set.remove(key) && model.remove(key))
                            .isTrue();
                } catch (ArithmeticException e) {
                    assertThat(List.copyOf(set)).isEqualTo(List.copyOf(model));
                }
            }
        }
    }
}
