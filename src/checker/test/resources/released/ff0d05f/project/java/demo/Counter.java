package demo;

import java.util.concurrent.atomic.AtomicInteger;

public class Counter {
    private final AtomicInteger count = new AtomicInteger();

    public int pass() {
        return count.incrementAndGet();
    }
}
