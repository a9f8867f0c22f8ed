package demo;

import java.util.concurrent.atomic.AtomicInteger;

public final class Swapping {
    private final AtomicInteger total = new AtomicInteger();

    public void add(int amount) {
        int seen;
        do {
            seen = total.get();
        } while (!total.compareAndSet(seen, seen + amount));
    }

    public int total() {
        return total.get();
    }
}
