package org.lemmata.structures.bst;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lemmata.structures.SortedSetTests;

class LockFreeBstTest extends SortedSetTests {
    @Override
    protected <E> Set<E> empty() {
        return new LockFreeBst<>();
    }

    @Override
    protected <E> Set<E> empty(Comparator<? super E> order) {
        return new LockFreeBst<>(order);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, -1})
    void twentyThousandSortedKeysFitInASmallStack(int direction) throws Exception {
        List<Integer> keys =
                IntStream.range(0, 20_000).mapToObj(i -> i * direction).toList();
        FutureTask<Set<Integer>> task = new FutureTask<>(() -> {
            Set<Integer> set = new LockFreeBst<>();
            set.addAll(keys);
            assertThat(set.contains(19_999 * direction)).isTrue();
            assertThat(List.copyOf(set)).isEqualTo(keys.stream().sorted().toList());
            assertThat(set.remove(19_999 * direction)).isTrue();
            assertThat(set.remove(0)).isTrue();
            assertThat(set.size()).isEqualTo(19_998);
            set.clear();
            return set;
        });

        new Thread(null, task, "small stack", 256 * 1024).start();

        assertThat(task.get()).isEmpty();
    }
}
