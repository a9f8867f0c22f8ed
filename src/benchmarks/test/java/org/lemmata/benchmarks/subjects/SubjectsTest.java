package org.lemmata.benchmarks.subjects;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SubjectsTest {
    @ParameterizedTest
    @EnumSource(Mix.class)
    void prefilledSetStaysAtItsSize(Mix mix) {
        Set<Integer> set = mix.prefill(new TreeSet<>(), 2_000);
        int start = set.size();
        Set<Integer> before = Set.copyOf(set);
        Random random = new Random(1);
        for (int i = 0; i < 400_000; i++) {
            mix.apply(set, 2_000, random);
        }
        assertThat(set).isNotEqualTo(before).hasSizeBetween(start - 100, start + 100);
    }

    @Test
    @Timeout(60)
    void baselineExcludes() {
        Locks.Passages lock = Locks.BAKERY.make();
        AtomicIntegerArray inside = new AtomicIntegerArray(3);
        AtomicInteger overlaps = new AtomicInteger();
        IntStream.range(0, 3)
                .mapToObj(thread -> onNewThread(() -> new Random(thread)
                        .ints(50_000, 1, 3)
                        .forEach(session -> lock.pass(thread, session, () -> {
                            inside.incrementAndGet(session);
                            overlaps.addAndGet(inside.get(3 - session));
                            inside.decrementAndGet(session);
                        }))))
                .toList()
                .forEach(CompletableFuture::join);
        assertThat(overlaps).hasValue(0);
    }

    @Test
    @Timeout(60)
    void baselineLetsOneSessionInTogether() {
        Locks.Passages lock = Locks.BAKERY.make();
        AtomicBoolean joined = new AtomicBoolean();
        lock.pass(
                0,
                1,
                () -> onNewThread(() -> lock.pass(1, 1, () -> joined.set(true))).join());
        assertThat(joined).isTrue();
    }

    private static CompletableFuture<Void> onNewThread(Runnable work) {
        return CompletableFuture.runAsync(work, task -> new Thread(task).start());
    }
}
