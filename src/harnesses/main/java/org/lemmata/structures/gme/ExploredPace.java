package org.lemmata.structures.gme;

import java.util.concurrent.atomic.AtomicInteger;

/**
 * What {@code explore} calls to check {@link Pace} alone. Each client has a clock of its own, which only the scenario moves,
 * and its naps are counted and not taken.
 */
public final class ExploredPace {
    private static final int CLIENTS = 3;

    private final AtomicInteger crowd = new AtomicInteger();
    private final Pace[] paces = new Pace[CLIENTS];
    private final long[] clocks = new long[CLIENTS];
    private final int[] naps = new int[CLIENTS];

    public ExploredPace(int cores) {
        for (int i = 0; i < CLIENTS; i++) {
            int client = i;
            clocks[client] = 1_000_000;
            paces[client] = new Pace(cores, () -> clocks[client], () -> naps[client]++);
        }
    }

    /** Starts a request so long after the client last got in, and returns how often it has napped in all. */
    public int ask(int client, int nanosLater) {
        clocks[client] += nanosLater;
        paces[client].approach(crowd);
        return naps[client];
    }

    public void pause(int client) {
        paces[client].join(crowd);
    }

    public void getIn(int client) {
        paces[client].leave(crowd);
    }

    public int crowd() {
        return crowd.get();
    }

    /** The specification, as {@link GroupLock} words it. */
    public static final class Sequential {
        private static final int HASTE_NANOS = 3_000;

        private final int cores;
        private final boolean[] waiting = new boolean[CLIENTS];
        private final boolean[] leftACrowd = new boolean[CLIENTS];
        private final int[] naps = new int[CLIENTS];

        public Sequential(int cores) {
            this.cores = cores;
        }

        public int ask(int client, int nanosLater) {
            if (leftACrowd[client] && nanosLater < HASTE_NANOS) {
                naps[client]++;
            }
            return naps[client];
        }

        public void pause(int client) {
            waiting[client] = true;
        }

        public void getIn(int client) {
            boolean waited = waiting[client];
            waiting[client] = false;
            leftACrowd[client] = waited && crowd() >= cores;
        }

        public int crowd() {
            int crowd = 0;
            for (boolean waits : waiting) {
                crowd += waits ? 1 : 0;
            }
            return crowd;
        }
    }
}
