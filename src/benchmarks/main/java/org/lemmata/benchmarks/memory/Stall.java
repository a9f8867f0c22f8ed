package org.lemmata.benchmarks.memory;

import java.util.Comparator;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;

/** A comparator that parks one thread in mid-operation, until it is closed. */
final class Stall implements Comparator<Integer>, AutoCloseable {
    private final CompletableFuture<Boolean> parked = new CompletableFuture<>();
    private final Semaphore release = new Semaphore(0);
    private @Nullable Thread victim;
    private String within = "";

    /** Starts the work, and returns once it has called this comparator from below a class with that simple name. */
    void park(String className, Runnable work) {
        within = "." + className;
        victim = new Thread(() -> {
            try {
                work.run();
            } finally {
                parked.complete(false);
            }
        });
        victim.setDaemon(true);
        victim.start();
        if (!parked.join()) {
            throw new IllegalStateException("The operation compared no keys within " + className);
        }
    }

    @Override
    public int compare(Integer one, Integer other) {
        if (Thread.currentThread() == victim && isWithin() && parked.complete(true)) {
            release.acquireUninterruptibly();
        }
        return one.compareTo(other);
    }

    private boolean isWithin() {
        return StackWalker.getInstance()
                .walk(frames -> frames.anyMatch(frame -> frame.getClassName().endsWith(within)));
    }

    @Override
    public void close() {
        release.release();
        try {
            if (victim != null) {
                victim.join();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
