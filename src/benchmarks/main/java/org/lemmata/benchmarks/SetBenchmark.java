package org.lemmata.benchmarks;

import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import org.lemmata.benchmarks.subjects.Mix;
import org.lemmata.benchmarks.subjects.Sets;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Searches, inserts and deletes of random keys, in a set that starts at its steady size. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class SetBenchmark extends Duel<Set<Integer>> {
    @Param("LOCKING")
    public Sets ours;

    @Param("SKIP_LIST_SET")
    public Sets peer;

    @Param("50000")
    public int keys;

    @Param("READS")
    public Mix mix;

    /** Whether the sets are given a comparator, and so cannot abbreviate keys. */
    @Param("false")
    public boolean comparator;

    @Setup
    public void prefill() {
        between(mix.prefill(ours.make(comparator), keys), mix.prefill(peer.make(comparator), keys));
    }

    @Benchmark
    public boolean operate() {
        return mix.apply(current, keys, ThreadLocalRandom.current());
    }
}
