package org.lemmata.structures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.Spliterator;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** What holds of every one of the sets, and of a map's keys. */
public abstract class SortedSetTests {
    protected abstract <E> Set<E> empty();

    protected abstract <E> Set<E> empty(Comparator<? super E> order);

    @TestFactory
    DynamicNode keepsTheContractOfSet() {
        return Contracts.ofSet("set", this::empty);
    }

    @Test
    void agreesWithATreeSet() {
        Random random = new Random(1);
        Set<Integer> set = empty();
        Set<Integer> model = new TreeSet<>();
        for (int i = 0; i < 20_000; i++) {
            int key = random.nextInt(200);
            switch (random.nextInt(3)) {
                case 0 -> assertThat(set.add(key)).isEqualTo(model.add(key));
                case 1 -> assertThat(set.remove(key)).isEqualTo(model.remove(key));
                default -> assertThat(set.contains(key)).isEqualTo(model.contains(key));
            }
            assertThat(List.copyOf(set)).isEqualTo(List.copyOf(model));
        }
    }

    @Test
    void comparatorDecidesOrderAndSameness() {
        Set<String> set = empty(String.CASE_INSENSITIVE_ORDER.reversed());
        set.addAll(List.of("b", "A", "c", "B"));

        assertThat(List.copyOf(set)).containsExactly("c", "b", "A");
        assertThat(set.remove("a")).isTrue();
    }

    @Test
    void refusesNullEvenIfTheComparatorWouldNot() {
        Set<String> set = empty(Comparator.nullsFirst(Comparator.<String>naturalOrder()));

        assertThatNullPointerException().isThrownBy(() -> set.add(null));
        assertThatNullPointerException().isThrownBy(() -> set.remove(null));
        assertThatNullPointerException().isThrownBy(() -> set.contains(null));
        assertThatNullPointerException().isThrownBy(() -> empty(null));
    }

    @Test
    void elementThatCannotBeComparedLeavesTheSetIntact() {
        Set<Object> set = empty();

        assertThatThrownBy(() -> set.add(new Object())).isInstanceOf(ClassCastException.class);
        set.add(1);
        assertThatThrownBy(() -> set.add("one")).isInstanceOf(ClassCastException.class);
        assertThat(List.copyOf(set)).containsExactly(1);
    }

    @Test
    void iteratorGoesOnFromARemovedNode() {
        Set<Integer> set = empty();
        set.addAll(List.of(40, 20, 10, 30, 60, 50));
        Iterator<Integer> elements = set.iterator();
        List<Integer> seen = new ArrayList<>(List.of(elements.next()));

        set.removeAll(List.of(10, 20, 40));
        elements.forEachRemaining(seen::add);

        assertThat(seen).isSorted().doesNotHaveDuplicates().contains(30, 50, 60);
        assertThat(set.spliterator().hasCharacteristics(Spliterator.SIZED)).isFalse();
    }

    @Test
    void iterationMissesNoElementThatStaysWhileOthersComeAndGo() {
        Set<Integer> set = empty();
        set.addAll(List.of(7, 3, 11, 1, 5, 9, 13, 0, 4, 8, 12));
        CompletableFuture<Void> churn = CompletableFuture.runAsync(() -> new Random(1)
                .ints(1_000_000, 0, 16)
                .filter(key -> key % 4 != 0 && !set.remove(key))
                .forEach(set::add));

        do {
            assertThat(List.copyOf(set)).isSorted().doesNotHaveDuplicates().contains(0, 4, 8, 12);
        } while (!churn.isDone());
        churn.join();
    }
}
