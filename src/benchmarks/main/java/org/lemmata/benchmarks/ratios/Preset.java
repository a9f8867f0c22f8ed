package org.lemmata.benchmarks.ratios;

import static org.lemmata.benchmarks.subjects.Locks.BAKERY;
import static org.lemmata.benchmarks.subjects.Locks.EAGER;
import static org.lemmata.benchmarks.subjects.Locks.LOCAL_SPIN;
import static org.lemmata.benchmarks.subjects.Locks.PLAIN;
import static org.lemmata.benchmarks.subjects.Locks.READ_LOCK;
import static org.lemmata.benchmarks.subjects.Locks.RECYCLING;
import static org.lemmata.benchmarks.subjects.Queues.BATCH;
import static org.lemmata.benchmarks.subjects.Queues.FAST_FORWARD;
import static org.lemmata.benchmarks.subjects.Queues.JCTOOLS;
import static org.lemmata.benchmarks.subjects.Queues.LAMPORT;
import static org.lemmata.benchmarks.subjects.Queues.LINKED;
import static org.lemmata.benchmarks.subjects.Queues.MICHAEL_SCOTT;
import static org.lemmata.benchmarks.subjects.Queues.RING;
import static org.lemmata.benchmarks.subjects.Queues.TSIGAS_ZHANG;
import static org.lemmata.benchmarks.subjects.Queues.TWO_LOCKS;
import static org.lemmata.benchmarks.subjects.Sets.BOTTOM_UP;
import static org.lemmata.benchmarks.subjects.Sets.BST;
import static org.lemmata.benchmarks.subjects.Sets.LOCKING;
import static org.lemmata.benchmarks.subjects.Sets.SKIP_LIST_MAP;
import static org.lemmata.benchmarks.subjects.Sets.SKIP_LIST_SET;
import static org.lemmata.benchmarks.subjects.Sets.SNAP_TREE;
import static org.lemmata.benchmarks.subjects.Sets.STM;
import static org.lemmata.benchmarks.subjects.Sets.WAIT_FREE;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.lemmata.benchmarks.HandoverBenchmark;
import org.lemmata.benchmarks.InsertBenchmark;
import org.lemmata.benchmarks.LockBenchmark;
import org.lemmata.benchmarks.QueueBenchmark;
import org.lemmata.benchmarks.SetBenchmark;
import org.lemmata.benchmarks.ratios.Comparison.Workload;
import org.lemmata.benchmarks.subjects.Locks;
import org.lemmata.benchmarks.subjects.Mix;

/** Which comparisons to make. */
public enum Preset {
    /** Those that have a target, at one size of tree, and a few that must be read beside them. */
    SHORT,
    /** All of the papers' workloads. */
    FULL;

    private static final int SHORT_KEYS = 50_000;
    private static final int CROWD = 8;

    /** In place of a target: the comparison is in the full preset alone, or in both. */
    private static final double EXTRA = -1;

    private static final double BESIDE = 0;

    public List<Comparison> comparisons() {
        List<Comparison> all = new ArrayList<>();
        for (int threads : this == FULL ? List.of(1, 2, CROWD) : List.of(1, 2)) {
            Adder adder = (workload, ours, peer, target) -> {
                if (this == FULL || target != EXTRA) {
                    boolean aimed = target > 0 && threads < CROWD;
                    all.add(new Comparison(
                            workload, ours, peer, threads, aimed ? OptionalDouble.of(target) : OptionalDouble.empty()));
                }
            };
            locks(adder);
            for (int keys : this == FULL ? List.of(5_000, SHORT_KEYS, 500_000) : List.of(SHORT_KEYS)) {
                trees(adder, keys);
            }
            if (threads == 1) {
                treesWithComparator(adder);
            }
            queues(adder, threads);
        }
        // A lock has collapsed if the crowd costs it more than half of its throughput.
        for (Workload workload : crowded()) {
            for (Locks variant : List.of(EAGER, PLAIN)) {
                all.add(new Comparison(workload, variant, variant, CROWD, OptionalDouble.of(0.5)));
            }
        }
        return all;
    }

    /** The longer sections lie on either side of the haste at which a thread in a crowd takes naps. */
    private List<Workload> crowded() {
        if (this == SHORT) {
            return List.of(passages(2, false));
        }
        return Stream.concat(
                        Stream.of(1, 2, 8, 64).map(sessions -> passages(sessions, false)),
                        Stream.of(1_000, 3_000).map(Preset::longerPassages))
                .toList();
    }

    private interface Adder {
        void add(Workload workload, Enum<?> ours, Enum<?> peer, double target);
    }

    private static void locks(Adder to) {
        for (Locks variant : List.of(EAGER, PLAIN, RECYCLING, LOCAL_SPIN)) {
            to.add(passages(1, false), variant, READ_LOCK, variant == EAGER ? 1.0 : EXTRA);
        }
        for (int sessions : List.of(1, 2, 8, 64)) {
            to.add(passages(sessions, false), EAGER, BAKERY, sessions == 2 || sessions == 8 ? 1.5 : EXTRA);
            to.add(passages(sessions, false), PLAIN, BAKERY, EXTRA);
            if (sessions > 2) {
                to.add(passages(sessions, true), EAGER, BAKERY, EXTRA);
                to.add(passages(sessions, true), PLAIN, BAKERY, EXTRA);
            }
        }
        to.add(passages(8, false), RECYCLING, BAKERY, EXTRA);
        to.add(passages(8, false), LOCAL_SPIN, BAKERY, EXTRA);
    }

    private static void trees(Adder to, int keys) {
        for (Mix mix : Mix.values()) {
            Workload workload = operations(keys, mix, false);
            boolean aimed = mix == Mix.READS || mix == Mix.MOSTLY_READS;
            to.add(workload, LOCKING, SKIP_LIST_SET, aimed ? 1.3 : EXTRA);
            to.add(workload, LOCKING, SNAP_TREE, aimed ? 1.1 : EXTRA);
            to.add(workload, BST, SKIP_LIST_SET, aimed ? 1.2 : EXTRA);
            to.add(workload, WAIT_FREE, SKIP_LIST_MAP, mix == Mix.READS ? 0.8 : EXTRA);
            if (mix == Mix.READS) {
                to.add(workload, STM, SKIP_LIST_MAP, BESIDE);
            }
        }
        to.add(inserts(keys, false), BOTTOM_UP, SKIP_LIST_SET, 0.5);
    }

    private static void treesWithComparator(Adder to) {
        Workload workload = operations(SHORT_KEYS, Mix.READS, true);
        to.add(workload, LOCKING, SKIP_LIST_SET, BESIDE);
        to.add(workload, BST, SKIP_LIST_SET, BESIDE);
        to.add(workload, WAIT_FREE, SKIP_LIST_MAP, BESIDE);
        to.add(inserts(SHORT_KEYS, true), BOTTOM_UP, SKIP_LIST_SET, BESIDE);
    }

    private static void queues(Adder to, int threads) {
        if (threads < CROWD) {
            Workload handover = new Workload("handover", HandoverBenchmark.class, Map.of());
            to.add(handover, BATCH, JCTOOLS, 0.9);
            to.add(handover, FAST_FORWARD, JCTOOLS, BESIDE);
            to.add(handover, RING, JCTOOLS, EXTRA);
            to.add(handover, LAMPORT, JCTOOLS, EXTRA);
        }
        Workload pairs = new Workload("offer and poll", QueueBenchmark.class, Map.of());
        to.add(pairs, MICHAEL_SCOTT, LINKED, 0.9);
        to.add(pairs, TSIGAS_ZHANG, LINKED, EXTRA);
        to.add(pairs, TWO_LOCKS, LINKED, EXTRA);
    }

    private static Workload passages(int sessions, boolean skewed) {
        return new Workload(
                sessions + (sessions == 1 ? " session" : " sessions") + (skewed ? " at 90/10" : ""),
                LockBenchmark.class,
                Map.of("sessions", "" + sessions, "skewed", "" + skewed));
    }

    private static Workload longerPassages(int nanos) {
        return new Workload(
                String.format(Locale.ROOT, "64 sessions, %,d ns of work", nanos),
                LockBenchmark.class,
                Map.of("sessions", "64", "workNanos", "" + nanos));
    }

    private static Workload operations(int keys, Mix mix, boolean comparator) {
        return new Workload(
                keys(keys, comparator) + mix,
                SetBenchmark.class,
                Map.of("keys", "" + keys, "mix", mix.name(), "comparator", "" + comparator));
    }

    /** A set is slower the fuller it is, so a round must be long enough to fill several. */
    private static Workload inserts(int keys, boolean comparator) {
        return new Workload(
                keys(keys, comparator) + "inserts",
                InsertBenchmark.class,
                Map.of("keys", "" + keys, "comparator", "" + comparator),
                Math.max(1, keys / SHORT_KEYS) * Workload.USUAL_TURN);
    }

    private static String keys(int count, boolean comparator) {
        return String.format(Locale.ROOT, "%,d keys, %s", count, comparator ? "comparator, " : "");
    }
}
