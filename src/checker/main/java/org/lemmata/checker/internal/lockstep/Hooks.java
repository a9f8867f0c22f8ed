package org.lemmata.checker.internal.lockstep;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.CopyOnWriteArrayList;

/** What instrumented classes call before each access. */
public final class Hooks {
    private static final List<Access> ACCESSES = new CopyOnWriteArrayList<>();

    /** The sources, other than the algorithm's, that made an access during an operation. */
    static final Set<String> WITHIN_STEPS = new ConcurrentSkipListSet<>();

    private Hooks() {}

    static synchronized int register(Access access) {
        ACCESSES.add(access);
        return ACCESSES.size() - 1;
    }

    /** An access of the algorithm's, for which the thread must wait its turn. */
    public static void beforeStep(int access) {
        if (Thread.currentThread() instanceof Scheduler.Worker worker && worker.isOperating()) {
            worker.stopBefore(ACCESSES.get(access));
        }
    }

    /** Any other access, which is only noted. */
    public static void withinStep(int access) {
        if (Thread.currentThread() instanceof Scheduler.Worker worker && worker.isOperating()) {
            WITHIN_STEPS.add(ACCESSES.get(access).file());
        }
    }
}
