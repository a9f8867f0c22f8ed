package counter;

import java.util.concurrent.atomic.AtomicInteger;

/** Hands out 0, 1, 2 and so on. The comment at the end of an access is its label in Counter.tla. */
public final class Counter {
    final AtomicInteger count = new AtomicInteger();

    public int next() {
        int seen;
        do {
            seen = count.get(); // Read
        } while (!count.compareAndSet(seen, seen + 1)); // Swap
        return seen;
    }
}
