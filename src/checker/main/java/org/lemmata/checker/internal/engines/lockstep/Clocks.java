package org.lemmata.checker.internal.engines.lockstep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What happens before what, on one path. Each process and each piece of memory has a vector clock. */
final class Clocks {
    private final List<Clock> processes = new ArrayList<>();
    private final Cells<Clock> memory = new Cells<>(Clock::new);

    /** For each process, how many of its releases are known of. */
    private static final class Clock {
        private int[] releases = {};

        int of(int process) {
            return process < releases.length ? releases[process] : 0;
        }

        void raise(int process, int count) {
            if (process >= releases.length) {
                releases = Arrays.copyOf(releases, process + 1);
            }
            releases[process] = Math.max(releases[process], count);
        }

        void join(Clock other) {
            for (int process = other.releases.length - 1; process >= 0; process--) {
                raise(process, other.releases[process]);
            }
        }
    }

    void clear() {
        processes.clear();
        memory.clear();
    }

    /** How many releases a process has made. */
    int time(int process) {
        return of(process).of(process);
    }

    /** Whether what another process did at some time of its own happens before what this one does now. */
    boolean hasSeen(int process, int other, int time) {
        return of(process).of(other) > time;
    }

    void acquire(int process, Object object, Object part) {
        memory.overlapping(object, part).forEach(of(process)::join);
    }

    void release(int process, Object object, Object part) {
        of(process).raise(process, time(process) + 1);
        memory.at(object, part).join(of(process));
    }

    private Clock of(int process) {
        while (processes.size() <= process) {
            processes.add(new Clock());
        }
        return processes.get(process);
    }
}
