package org.lemmata.benchmarks.subjects;

import java.util.Set;
import java.util.random.RandomGenerator;

/** Shares of searches, inserts and deletes, in percent. */
public enum Mix {
    READS(98, 1, 1),
    GROWING(90, 9, 1),
    MOSTLY_READS(90, 5, 5),
    HALF(50, 25, 25),
    WRITES(0, 50, 50);

    private final int searches;
    private final int inserts;
    private final int deletes;

    Mix(int searches, int inserts, int deletes) {
        this.searches = searches;
        this.inserts = inserts;
        this.deletes = deletes;
    }

    /** Adds as many of the keys below a bound as this mix leaves in a set in the long run. */
    public Set<Integer> prefill(Set<Integer> set, int keys) {
        set.addAll(Sets.shuffledKeys(keys).subList(0, keys * inserts / (inserts + deletes)));
        return set;
    }

    /** One operation, on any of the keys below a bound. */
    public boolean apply(Set<Integer> set, int keys, RandomGenerator random) {
        Integer key = random.nextInt(keys);
        int choice = random.nextInt(100);
        if (choice < searches) {
            return set.contains(key);
        }
        return choice < searches + inserts ? set.add(key) : set.remove(key);
    }

    @Override
    public String toString() {
        return searches + "/" + inserts + "/" + deletes;
    }
}
