package org.lemmata.benchmarks.memory;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.lemmata.benchmarks.subjects.Locks;
import org.lemmata.benchmarks.subjects.Sets;

/** Bytes for each key and for each lock. */
public final class Footprints {
    private static final int KEYS = 50_000;
    private static final int LOCKS = 2_000;

    private Footprints() {}

    /** Without the keys' own objects. */
    public static double perKey(Sets subject) {
        List<Integer> keys = Sets.shuffledKeys(KEYS);
        long bytes = Heap.of(() -> {
            Set<Integer> set = subject.make(false);
            set.addAll(keys);
            return set;
        });
        return (double) bytes / keys.size();
    }

    /** Of locks that have hosted two sessions. What a family shares is left out, and 20 bytes of our wrapping are not. */
    public static double perLock(Locks subject, int slots) {
        return (double) (family(subject, slots, 2 * LOCKS) - family(subject, slots, LOCKS)) / LOCKS;
    }

    private static long family(Locks subject, int slots, int locks) {
        return Heap.of(() -> {
            Locks.Passages[] all =
                    Stream.generate(subject.source(slots)).limit(locks).toArray(Locks.Passages[]::new);
            for (Locks.Passages lock : all) {
                lock.pass(0, 1, () -> {});
                lock.pass(0, 2, () -> {});
            }
            return all;
        });
    }
}
