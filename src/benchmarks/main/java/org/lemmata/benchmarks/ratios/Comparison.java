package org.lemmata.benchmarks.ratios;

import java.util.Map;
import java.util.OptionalDouble;

/** A structure of ours against a peer, with the least ratio that we aim for, if any. */
public record Comparison(Workload workload, Enum<?> ours, Enum<?> peer, int threads, OptionalDouble target) {
    /** A structure that is its own peer has this many threads there. */
    static final int UNCROWDED = 2;

    /** A JMH benchmark, its parameters, and how long a turn is. */
    record Workload(String name, Class<?> benchmark, Map<String, String> parameters, int turnMillis) {
        static final int USUAL_TURN = 50;

        Workload(String name, Class<?> benchmark, Map<String, String> parameters) {
            this(name, benchmark, parameters, USUAL_TURN);
        }
    }

    /** What it is that is compared. Rows that share this stand together. */
    public String title() {
        return ours + " against " + (ours.equals(peer) ? "itself on " + UNCROWDED + " threads" : peer);
    }

    public String conditions() {
        return workload.name + ", " + threads + (threads == 1 ? " thread" : " threads");
    }
}
