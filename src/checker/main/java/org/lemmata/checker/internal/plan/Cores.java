package org.lemmata.checker.internal.plan;

import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.function.Predicate;

/** Shares the machine among jobs that do not depend on each other. */
public final class Cores {
    /** Each child JVM may grow to a quarter of the memory. */
    private static final int MOST_JOBS = 4;

    private Cores() {}

    public static int count() {
        return Runtime.getRuntime().availableProcessors();
    }

    /** How many cores a job may use, if so many are yet to start. The last ones use those that the others will leave. */
    public static int share(int waiting) {
        return waiting < atOnce(Integer.MAX_VALUE) ? count() : count() / atOnce(waiting);
    }

    /** Runs the jobs and returns their results, both in order, except that those that must be alone run last. */
    public static <T, R> List<R> map(List<T> jobs, Predicate<T> alone, Function<T, R> run) {
        Iterator<R> shared =
                together(jobs.stream().filter(alone.negate()).toList(), run).iterator();
        return jobs.stream()
                .map(job -> alone.test(job) ? run.apply(job) : shared.next())
                .toList();
    }

    /** The first to throw ends the wait. */
    private static <T, R> List<R> together(List<T> jobs, Function<T, R> run) {
        ExecutorService pool = Executors.newFixedThreadPool(atOnce(jobs.size()));
        try {
            List<CompletableFuture<R>> results = jobs.stream()
                    .map(job -> CompletableFuture.supplyAsync(() -> run.apply(job), pool))
                    .toList();
            CompletableFuture<?> end = CompletableFuture.allOf(results.toArray(CompletableFuture<?>[]::new));
            results.forEach(result -> {
                var unused = result.exceptionally(thrown -> {
                    end.completeExceptionally(thrown);
                    return null;
                });
            });
            end.join();
            return results.stream().map(CompletableFuture::join).toList();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } finally {
            pool.shutdownNow();
        }
    }

    private static int atOnce(int jobs) {
        return Math.max(1, Math.min(jobs, Math.min(count(), MOST_JOBS)));
    }
}
