package org.lemmata.checker.internal.engines.lockstep;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.internal.base.instrument.WatchedThread;

/**
 * A thread for each process, of which one runs at a time. The one that has just stopped asks the script who is next, so
 * threads are switched only when processes are.
 */
final class Scheduler {
    /** Why a thread stopped: before a step, or at the end of its operation, which may have thrown. */
    record Stop(@Nullable Step step, @Nullable Throwable thrown) {}

    /**
     * Who runs next.
     *
     * @param operation what it starts, abandoning any operation of an earlier path; null to make its next step
     */
    record Turn(int process, @Nullable Runnable operation) {}

    interface Script {
        /** Returns null when all is done. */
        @Nullable
        Turn after(Stop stop);
    }

    private final Script script;
    private final List<Worker> workers;
    private final CompletableFuture<Boolean> done = new CompletableFuture<>();
    private volatile @Nullable Worker running;

    Scheduler(int processes, Script script) {
        this.script = script;
        this.workers = IntStream.range(0, processes).mapToObj(Worker::new).toList();
    }

    /** The future ends as the script does. The threads are left to end with the JVM. */
    CompletableFuture<?> start() {
        workers.forEach(Thread::start);
        handOver(new Stop(null, null));
        return done;
    }

    private void handOver(Stop stop) {
        Worker next = null;
        try {
            Turn turn = script.after(stop);
            if (turn == null) {
                done.complete(true);
            } else {
                next = workers.get(turn.process());
                next.operation = turn.operation();
            }
        } catch (RuntimeException | Error e) {
            done.completeExceptionally(e);
        }
        running = next;
        if (next != null && !next.equals(Thread.currentThread())) {
            LockSupport.unpark(next);
        }
    }

    final class Worker extends WatchedThread {
        final int process;

        /** How many of its atomic writes and releases of locks may have shown an object to other processes. */
        long publications;

        private @Nullable Runnable operation;
        private boolean operating;

        Worker(int process) {
            this.process = process;
            setDaemon(true);
        }

        /** False while it runs the script or initialises a class, whose accesses are no steps. */
        @Override
        public boolean isOperating() {
            return operating && !isInitialising();
        }

        boolean isAbandoning() {
            return operation != null;
        }

        @Override
        public void run() {
            awaitTurn();
            while (true) {
                Runnable started = requireNonNull(operation);
                operation = null;
                Throwable thrown = null;
                operating = true;
                try {
                    started.run();
                } catch (Throwable e) {
                    thrown = e;
                }
                if (isInitialising() && thrown == null) {
                    thrown = new ExceptionInInitializerError("A static initialiser threw, and the operation went on");
                }
                if (operation == null) {
                    stopAt(new Stop(null, thrown));
                }
            }
        }

        void stopBefore(Step step) {
            if (operation == null) {
                stopAt(new Stop(step, null));
            }
            if (operation != null) {
                throw new Abandon();
            }
        }

        private void stopAt(Stop stop) {
            operating = false;
            handOver(stop);
            awaitTurn();
            operating = true;
        }

        private void awaitTurn() {
            while (!equals(running)) {
                LockSupport.park();
            }
        }
    }

    /** Unwinds an operation whose path is over. */
    private static final class Abandon extends Error {
        Abandon() {
            super(null, null, false, false);
        }
    }
}
