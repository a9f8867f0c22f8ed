package org.lemmata.checker.internal.engines.explore.vm;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Monitors, and the locks that are built on them. A lock is a volatile variable that holds its owner. A thread that finds
 * it taken is blocked, as a spin is.
 */
final class Locks {
    /** The locks that a thread has, once for each time that it has taken them. */
    record Held(Location lock, @Nullable Held rest) {}

    private Locks() {}

    /** Returns null if the thread had it already. Otherwise {@code then} goes on once it has. */
    static @Nullable Step lock(JavaThread thread, Object monitor, Function<JavaThread, Step> then) {
        return tryLock(thread, monitor, then, refused -> new Step.Blocked(refused, 1, true, true));
    }

    static @Nullable Step tryLock(
            JavaThread thread, Object monitor, Function<JavaThread, Step> then, Function<JavaThread, Step> otherwise) {
        Location lock = thread.program.lockOf(monitor);
        lock.written |= !thread.origin.sequential;
        if (count(thread.held, lock) > 0) {
            thread.held = new Held(lock, thread.held);
            return null;
        }
        return new Step.Read(thread, lock, Mode.VOLATILE, owner -> {
            JavaThread resumed = thread.resumed();
            if (owner != null) {
                return otherwise.apply(resumed);
            }
            resumed.held = new Held(lock, resumed.held);
            return new Step.Write(resumed, lock, Mode.VOLATILE, thread.self, true, () -> then.apply(resumed.resumed()));
        });
    }

    /** Returns null if the thread still has it. */
    static @Nullable Step unlock(JavaThread thread, Object monitor, Function<JavaThread, Step> then) {
        Location lock = thread.program.lockOf(monitor);
        thread.held = without(thread.held, lock);
        return count(thread.held, lock) > 0
                ? null
                : new Step.Write(thread, lock, Mode.VOLATILE, null, false, () -> then.apply(thread.resumed()));
    }

    static int count(@Nullable Held held, Location lock) {
        return held == null ? 0 : (held.lock.equals(lock) ? 1 : 0) + count(held.rest, lock);
    }

    private static @Nullable Held without(@Nullable Held held, Location lock) {
        if (held == null) {
            throw new Thrown(IllegalMonitorStateException.class, null);
        }
        return held.lock.equals(lock) ? held.rest : new Held(held.lock, without(held.rest, lock));
    }
}
