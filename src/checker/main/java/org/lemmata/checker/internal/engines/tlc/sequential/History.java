package org.lemmata.checker.internal.engines.tlc.sequential;

import java.util.List;

/** What the calls of a scenario gave in one run, in the scenario's own order. */
public record History(List<Reply> before, List<List<Timed>> threads, List<Reply> after) {

    /** A reply, and how many calls each thread was known to have returned from when its call began. */
    public record Timed(Reply reply, List<Integer> returned) {}
}
