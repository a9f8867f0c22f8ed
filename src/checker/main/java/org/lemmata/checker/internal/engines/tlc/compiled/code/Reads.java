package org.lemmata.checker.internal.engines.tlc.compiled.code;

import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Val;

/** What one evaluation has read of the states so far, in the order of first reading. Its result depends on nothing else. */
final class Reads {
    /** To look up more entries of one variable would take longer than it is worth. */
    private static final int MOST_ENTRIES = 4;

    private static final byte WHOLE = Byte.MAX_VALUE;

    /** Whether it makes the next state itself, as an action does. */
    boolean makesNext;

    /** Whether it has made a random choice, and so depends on that too. */
    boolean isRandom;

    /** For each place, as in {@link Probe}, how many of its entries have been read, or {@link #WHOLE}. */
    private final byte[] counts;

    private @Nullable Probe[] probes = new Probe[16];
    private int size;

    Reads(int variables, boolean makesNext) {
        this.counts = new byte[2 * variables];
        this.makesNext = makesNext;
    }

    void add(int place, @Nullable Val key) {
        if (counts[place] != WHOLE) {
            addNew(place, key);
        }
    }

    private void addNew(int place, @Nullable Val key) {
        int first = size;
        for (int i = size - 1, left = counts[place]; left > 0; i--) {
            Probe known = probes[i];
            if (known != null && known.place() == place) {
                if (known.covers(key)) {
                    return;
                }
                first = i;
                left--;
            }
        }
        boolean isWhole = key == null || counts[place] == MOST_ENTRIES;
        Probe probe = new Probe(place, isWhole ? null : key);
        if (isWhole && first < size) {
            drop(probe);
            probes[first] = probe;
        } else {
            probes = size < probes.length ? probes : Arrays.copyOf(probes, 2 * size);
            probes[size++] = probe;
        }
        counts[place] = isWhole ? WHOLE : (byte) (counts[place] + 1);
    }

    /** Leaves out all that this covers. Nothing is to be added after that. */
    void drop(Probe asked) {
        for (int i = 0; i < size && counts[asked.place()] > 0; i++) {
            Probe known = probes[i];
            if (known != null && known.place() == asked.place() && asked.covers(known.key())) {
                probes[i] = null;
            }
        }
    }

    void forEach(Consumer<Probe> listener) {
        for (int i = 0; i < size; i++) {
            Probe probe = probes[i];
            if (probe != null) {
                listener.accept(probe);
            }
        }
    }
}
