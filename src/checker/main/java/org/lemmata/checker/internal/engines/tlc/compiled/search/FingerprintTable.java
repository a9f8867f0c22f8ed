package org.lemmata.checker.internal.engines.tlc.compiled.search;

import java.util.stream.Stream;

/** A map of fingerprints to numbers, for many threads, at 16 bytes an entry and a load of 53 to 80%. No fingerprint is 0. */
final class FingerprintTable {
    private static final int SEGMENT_BITS = 8;

    private final Segment[] segments =
            Stream.generate(Segment::new).limit(1 << SEGMENT_BITS).toArray(Segment[]::new);

    /** Returns the number that it had, or 0 if it is new. */
    long putIfAbsent(long fingerprint, long number) {
        return segment(fingerprint).putIfAbsent(fingerprint, number);
    }

    long get(long fingerprint) {
        return segment(fingerprint).get(fingerprint);
    }

    private Segment segment(long fingerprint) {
        return segments[(int) (fingerprint >>> (Long.SIZE - SEGMENT_BITS))];
    }

    /** Open addressing. Each grows by itself, so that the table never needs twice its room. */
    private static final class Segment {
        private long[] cells = new long[64];
        private int size;

        synchronized long putIfAbsent(long fingerprint, long number) {
            int cell = find(cells, fingerprint);
            if (cells[cell] != 0) {
                return cells[cell + 1];
            }
            cells[cell] = fingerprint;
            cells[cell + 1] = number;
            if (++size > cells.length / 5 * 2) {
                grow();
            }
            return 0;
        }

        synchronized long get(long fingerprint) {
            return cells[find(cells, fingerprint) + 1];
        }

        private void grow() {
            long[] larger = new long[cells.length / 4 * 6];
            for (int old = 0; old < cells.length; old += 2) {
                if (cells[old] != 0) {
                    int cell = find(larger, cells[old]);
                    larger[cell] = cells[old];
                    larger[cell + 1] = cells[old + 1];
                }
            }
            cells = larger;
        }

        private static int find(long[] cells, long fingerprint) {
            int cell = 2 * (int) ((Integer.toUnsignedLong((int) fingerprint) * (cells.length / 2)) >>> Integer.SIZE);
            while (cells[cell] != 0 && cells[cell] != fingerprint) {
                cell = cell + 2 == cells.length ? 0 : cell + 2;
            }
            return cell;
        }
    }
}
