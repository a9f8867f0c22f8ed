package demo;

import java.util.concurrent.ConcurrentHashMap;

public final class Merging {
    private final ConcurrentHashMap<Integer, Integer> totals = new ConcurrentHashMap<>();

    public void add(int amount) {
        totals.merge(0, amount, Integer::sum);
    }

    public int total() {
        return totals.getOrDefault(0, 0);
    }
}
