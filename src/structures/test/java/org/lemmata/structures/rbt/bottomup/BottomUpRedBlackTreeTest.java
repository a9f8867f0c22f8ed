package org.lemmata.structures.rbt.bottomup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.testing.features.CollectionFeature;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.lemmata.structures.Contracts;

class BottomUpRedBlackTreeTest {
    @TestFactory
    DynamicNode keepsTheContractOfASetThatOnlyGrows() {
        return Contracts.ofSet("set", BottomUpRedBlackTree::new, CollectionFeature.SUPPORTS_ADD);
    }

    @Test
    void agreesWithATreeSetInItsComparatorsOrder() {
        Set<Integer> set = new BottomUpRedBlackTree<>(Comparator.reverseOrder());
        Set<Integer> model = new TreeSet<>(Comparator.reverseOrder());
        new Random(1).ints(2_000, 0, 1_000).forEach(key -> {
            assertThat(set.contains(key)).isEqualTo(model.contains(key));
            assertThat(set.add(key)).isEqualTo(model.add(key));
        });

        assertThat(List.copyOf(set)).isEqualTo(List.copyOf(model));
    }

    @Test
    void refusalsLeaveItIntact() {
        Set<Object> set = new BottomUpRedBlackTree<>();

        assertThatThrownBy(() -> set.add(new Object())).isInstanceOf(ClassCastException.class);
        set.add(1);
        assertThatThrownBy(() -> set.add("one")).isInstanceOf(ClassCastException.class);
        assertThatNullPointerException().isThrownBy(() -> set.add(null));
        assertThatThrownBy(() -> set.remove(2)).isInstanceOf(UnsupportedOperationException.class);
        assertThat(set).containsExactly(1);
    }

    /** The comparator plays a rival, which takes the insert's place each time that its search has found one. */
    @Test
    void insertCanBeBeatenForAsLongAsARivalLikes() {
        AtomicInteger least = new AtomicInteger(1_001);
        AtomicReference<Set<Integer>> set = new AtomicReference<>();
        set.set(new BottomUpRedBlackTree<>((key, other) -> {
            if (key == 0 && other == least.get() && other > 1) {
                set.get().add(least.decrementAndGet());
            }
            return key.compareTo(other);
        }));
        set.get().add(least.get());

        assertThat(set.get().add(0)).isTrue();
        assertThat(least).hasValue(1);
        assertThat(set.get()).hasSize(1_002);
    }
}
