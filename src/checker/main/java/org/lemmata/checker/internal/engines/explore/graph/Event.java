package org.lemmata.checker.internal.engines.explore.graph;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.internal.engines.explore.vm.Location;
import org.lemmata.checker.internal.engines.explore.vm.Mode;
import org.lemmata.checker.internal.engines.explore.vm.Step;

/** A step that a thread has taken, or a location's initial value. */
@SuppressWarnings("NullAway.Init") // The graph works out the views as it adds the event.
public final class Event {
    static final int INITIAL = -1;

    public final int thread;
    public final int index;
    public final @Nullable Step step;
    public final Mode mode;

    /** Its turn in the search. A read keeps this when it is given another write. */
    final long stamp;

    /** Of the location that it reads or writes. */
    @Nullable
    History history;

    /** The write that it reads. */
    @Nullable
    Event source;

    /** What it reads, writes or chooses. */
    @Nullable
    Object value;

    /** For a write, where it now stands among those of its location. */
    int place;

    /** What happens before it, and itself. */
    int[] before;

    /** What leads to it by program order and by reading, and itself. */
    int[] causes;

    /** What an acquire fence here would add to {@link #before}. */
    int[] acquirable;

    /** What happened before the thread's last release fence. */
    int @Nullable [] released;

    /** For a write, what a thread acquires by reading it. */
    int @Nullable [] message;

    /** What final fields have guaranteed the thread so far. */
    FinalFields.@Nullable Guarantee guarantees;

    /** The thread's next step, once it has been asked for. */
    private @Nullable Step next;

    Event(int thread, int index, @Nullable Step step, Mode mode, long stamp) {
        this.thread = thread;
        this.index = index;
        this.step = step;
        this.mode = mode;
        this.stamp = stamp;
    }

    public @Nullable Object value() {
        return value;
    }

    public Optional<Location> location() {
        return Optional.ofNullable(history).map(known -> known.location);
    }

    boolean isIn(int[] view) {
        return thread == INITIAL || index < view[thread];
    }

    boolean isRead() {
        return source != null;
    }

    public boolean isWrite() {
        return history != null && source == null;
    }

    public boolean completesUpdate() {
        return step instanceof Step.Write write && write.completesUpdate();
    }

    boolean startsUpdate() {
        return isRead() && next() instanceof Step.Write write && write.completesUpdate();
    }

    /** The write that it is or reads. */
    Event write() {
        return source != null ? source : this;
    }

    /** Orders the accesses of a location: each write, then its reads, then the next write. */
    int rank() {
        return source != null ? 2 * source.place + 1 : 2 * place;
    }

    /** Runs the thread on, the first time. */
    Step next() {
        if (next == null) {
            if (step instanceof Step.Read read) {
                next = read.next().apply(value);
            } else if (step instanceof Step.Write write) {
                next = write.next().get();
            } else if (step instanceof Step.Fence fence) {
                next = fence.next().get();
            } else if (step instanceof Step.Choice choice) {
                next = choice.next().apply(Boolean.TRUE.equals(value));
            } else if (step instanceof Step.Begin begin) {
                next = begin.next().get();
            } else {
                next = ((Step.End) requireNonNull(step)).next().get();
            }
        }
        return next;
    }
}
