package org.lemmata.benchmarks;

import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.lemmata.structures.gme.GroupLock;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Passages with an empty critical section, beside those of the JDK's read lock. JMH's {@code -t} sets the threads. */
@State(Scope.Benchmark)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class GroupLockBenchmark {
    private final GroupLock lock = GroupLock.create();
    private final GroupLock recycling = GroupLock.recyclingFamily(8).get();
    private final Lock readLock = new ReentrantReadWriteLock().readLock();

    @Benchmark
    public void oneSession() {
        lock.enter(true).close();
    }

    @Benchmark
    public void oneSessionRecycling() {
        recycling.enter(true).close();
    }

    @Benchmark
    public void twoSessions() {
        lock.enter(ThreadLocalRandom.current().nextBoolean()).close();
    }

    @Benchmark
    @SuppressWarnings("LockNotBeforeTry") // The critical section is empty.
    public void jdkReadLock() {
        readLock.lock();
        readLock.unlock();
    }
}
