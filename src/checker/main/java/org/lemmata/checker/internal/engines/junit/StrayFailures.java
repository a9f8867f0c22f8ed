package org.lemmata.checker.internal.engines.junit;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.internal.engines.jvm.AssertionWatch;

/** The failures during one test that JUnit does not hear of: those of other threads, and a false {@code assert} that is caught. */
final class StrayFailures implements AutoCloseable {
    /** How long the threads of a test that has returned are given to finish. */
    private static final Duration GRACE = Duration.ofSeconds(2);

    private static final Pattern EXPECTS_A_THROW = Pattern.compile(
            "org\\.junit\\.jupiter\\.api\\.AssertThrows\\w*|org\\.assertj\\.core\\.api\\.ThrowableAssert");
    private static final Pattern AWAITS_A_TASK = Pattern.compile(
            "java\\.util\\.concurrent\\.(ThreadPoolExecutor\\.getTask|ForkJoinPool\\.awaitWork|DelayScheduler\\.loop)");

    record Failure(Thread thread, Throwable thrown) {}

    private final Thread testThread = Thread.currentThread();
    private final Set<Thread> busyBefore = Set.copyOf(busyThreads());
    private final Thread.@Nullable UncaughtExceptionHandler handlerBefore = Thread.getDefaultUncaughtExceptionHandler();
    private final AtomicReference<@Nullable Failure> certain = new AtomicReference<>();
    private final AtomicReference<@Nullable Failure> doubtful = new AtomicReference<>();

    private StrayFailures() {}

    static StrayFailures watch() {
        StrayFailures failures = new StrayFailures();
        AssertionWatch.sendTo(failures::made);
        Thread.setDefaultUncaughtExceptionHandler(failures::failed);
        return failures;
    }

    /** The first false {@code assert}, or exception that ended a thread. */
    Optional<Failure> certain() {
        return Optional.ofNullable(certain.get());
    }

    /** The first failure that may have been meant, as by a loop that polls, or may be another test's. */
    Optional<Failure> doubtful() {
        return Optional.ofNullable(doubtful.get());
    }

    /** Gives the threads that the test set to work time to finish, and returns one that has not. */
    Optional<Thread> awaitThreads() {
        Instant end = Instant.now().plus(GRACE);
        List<Thread> busy;
        do {
            // A pool's thread takes a moment to wake for a task.
            LockSupport.parkNanos(Duration.ofMillis(20).toNanos());
            busy = busyThreads().stream()
                    .filter(thread -> !busyBefore.contains(thread))
                    .toList();
        } while (!busy.isEmpty() && Instant.now().isBefore(end));
        return busy.stream().findFirst();
    }

    /** The JVM's own threads are in the root group, or in one for the JDK's services. */
    private static List<Thread> busyThreads() {
        return Thread.getAllStackTraces().entrySet().stream()
                .filter(entry -> !isIdle(entry.getValue()))
                .map(Map.Entry::getKey)
                .filter(thread -> Optional.ofNullable(thread.getThreadGroup())
                        .filter(group ->
                                group.getParent() != null && !group.getName().equals("InnocuousThreadGroup"))
                        .isPresent())
                .toList();
    }

    private static boolean isIdle(StackTraceElement[] frames) {
        return Stream.of(frames)
                .anyMatch(frame -> AWAITS_A_TASK
                        .matcher(frame.getClassName() + "." + frame.getMethodName())
                        .matches());
    }

    private void made(AssertionError error) {
        Thread thread = Thread.currentThread();
        if (Stream.of(error.getStackTrace())
                .anyMatch(frame -> EXPECTS_A_THROW.matcher(frame.getClassName()).matches())) {
            return;
        }
        if (AssertionWatch.isFalseAssert(error)) {
            failed(thread, error);
        } else if (!thread.equals(testThread)) {
            doubtful.compareAndSet(null, new Failure(thread, error));
        }
    }

    private void failed(Thread thread, Throwable thrown) {
        // A thread that was busy before the test began may be at work for an earlier one.
        boolean inherited = !thread.equals(testThread) && busyBefore.contains(thread);
        (inherited ? doubtful : certain).compareAndSet(null, new Failure(thread, thrown));
    }

    @Override
    public void close() {
        AssertionWatch.sendTo(null);
        Thread.setDefaultUncaughtExceptionHandler(handlerBefore);
    }
}
