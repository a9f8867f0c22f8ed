package org.lemmata.checker.internal.engines.explore.vm;

import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a thread does next. It never changes, so it can be resumed more than once. */
public sealed interface Step {
    JavaThread thread();

    record Read(JavaThread thread, Location location, Mode mode, Function<@Nullable Object, Step> next)
            implements Step {}

    /** If it completes an update, such as a compare-and-set, then it and the read before it are atomic. */
    record Write(
            JavaThread thread,
            Location location,
            Mode mode,
            @Nullable Object value,
            boolean completesUpdate,
            Supplier<Step> next)
            implements Step {}

    record Fence(JavaThread thread, Mode mode, Supplier<Step> next) implements Step {}

    /** Something that Java allows to happen, but not always: the event that {@code unusual} names. */
    record Choice(JavaThread thread, String unusual, Function<Boolean, Step> next) implements Step {}

    /** The start of a call of the scenario. */
    record Begin(JavaThread thread, int call, Supplier<Step> next) implements Step {}

    /** It is a crash if the call throws what the JVM has thrown at it, as for a null pointer or a bad index. */
    record End(JavaThread thread, int call, String result, boolean crash, Supplier<Step> next) implements Step {}

    /** The thread has no more to do. */
    record Done(JavaThread thread, @Nullable Object value, boolean threw) implements Step {}

    /**
     * The thread's last steps changed nothing, and left it where it was before them.
     *
     * @param lap how many steps those are
     * @param repeats whether it would take them again, if it read the same values
     * @param waits whether it is at a lock, a wait or a park, and not in a loop of the code that is checked
     */
    record Blocked(JavaThread thread, int lap, boolean repeats, boolean waits) implements Step {
        /** For a run that another one covers. */
        static Blocked abandoned(JavaThread thread) {
            return new Blocked(thread, 0, false, false);
        }
    }

    /** An {@code AssertionError} has been made. It does not matter whether something would catch it. */
    record Failed(JavaThread thread, String message) implements Step {}

    /** The interpreter cannot follow the thread any further. It is endless if that is only for the number of its steps. */
    record Stopped(JavaThread thread, String reason, boolean endless) implements Step {}
}
