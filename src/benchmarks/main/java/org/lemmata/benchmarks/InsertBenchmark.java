package org.lemmata.benchmarks;

import java.util.Set;
import org.lemmata.benchmarks.subjects.Sets;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Kubushyn's workload: threads share out random keys and fill an empty set. When it is full, they start another. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class InsertBenchmark extends Duel<InsertBenchmark.Dealer> {
    private static final int HAND = 100;

    @Param("BOTTOM_UP")
    public Sets ours;

    @Param("SKIP_LIST_SET")
    public Sets peer;

    @Param("50000")
    public int keys;

    /** Whether the sets are given a comparator, and so cannot abbreviate keys. */
    @Param("false")
    public boolean comparator;

    private Integer[] shuffled;

    /** The keys that one thread has been dealt, and the set that they are for. */
    @State(Scope.Thread)
    public static class Hand {
        private Set<Integer> set;
        private int next;
        private int end;
    }

    final class Dealer {
        private final Sets subject;
        private Set<Integer> set = Set.of();
        private int dealt = keys;

        Dealer(Sets subject) {
            this.subject = subject;
        }

        synchronized void deal(Hand hand) {
            if (dealt == keys) {
                set = subject.make(comparator);
                dealt = 0;
            }
            hand.set = set;
            hand.next = dealt;
            dealt = Math.min(keys, dealt + HAND);
            hand.end = dealt;
        }
    }

    @Setup
    public void prepare() {
        shuffled = Sets.shuffledKeys(keys).toArray(Integer[]::new);
        between(new Dealer(ours), new Dealer(peer));
    }

    @Benchmark
    public boolean insert(Hand hand) {
        if (hand.next == hand.end) {
            current.deal(hand);
        }
        return hand.set.add(shuffled[hand.next++]);
    }
}
