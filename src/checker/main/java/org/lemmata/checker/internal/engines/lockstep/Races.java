package org.lemmata.checker.internal.engines.lockstep;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.internal.base.instrument.Access;
import org.lemmata.checker.internal.base.instrument.Operands;

/**
 * Finds data races on one path: two processes touch the same memory, one of them writes, and nothing orders them.
 *
 * <p>It is no race here if the first has made an atomic write in a later step. The two may be ordered by means that are not
 * seen, such as a trusted class. If they are not, the second can also come before that step.
 */
final class Races {
    private final Clocks clocks = new Clocks();
    private final Cells<List<Touch>> touches = new Cells<>(ArrayList::new);

    /** For each process, the last step in which it made an atomic write. */
    private final Map<Integer, Long> lastWrite = new HashMap<>();

    private long step;
    private long unseen;

    private record Touch(
            Access access, int process, boolean writes, boolean isWhole, int time, long step, long unseen) {}

    /** @param isCertain false if the two may be ordered after all, or may be of different elements */
    record Race(Access earlier, boolean isCertain) {}

    void clear() {
        clocks.clear();
        touches.clear();
        lastWrite.clear();
    }

    /** Processes may have been switched. */
    void startStep() {
        step++;
    }

    /** Something has run that may order processes in ways that are not seen. */
    void unseen() {
        unseen++;
    }

    /** An access that is a step. */
    void atomic(int process, Object object, Object part, boolean writes) {
        clocks.acquire(process, object, part);
        if (writes) {
            clocks.release(process, object, part);
            lastWrite.put(process, step);
        }
    }

    /** Readers are ordered with writers, but not with each other. */
    void locked(int process, Object lock, boolean shared) {
        clocks.acquire(process, lock, shared ? false : Operands.WHOLE);
    }

    void unlocked(int process, Object lock, boolean shared) {
        clocks.release(process, lock, shared);
    }

    /** A plain access. */
    void add(int process, Object object, Object part, boolean writes, Access access) {
        List<Touch> known = touches.at(object, part);
        known.removeIf(touch -> touch.process() == process && touch.writes() == writes);
        known.add(new Touch(access, process, writes, part.equals(Operands.WHOLE), clocks.time(process), step, unseen));
    }

    /** With another process's plain access, if this one would be one. */
    @Nullable
    Race race(int process, Object object, Object part, boolean writes) {
        for (List<Touch> cell : touches.overlapping(object, part)) {
            for (Touch touch : cell) {
                if (touch.process() != process
                        && (writes || touch.writes())
                        && lastWrite.getOrDefault(touch.process(), 0L) <= touch.step()
                        && !clocks.hasSeen(process, touch.process(), touch.time())) {
                    return new Race(
                            touch.access(),
                            touch.unseen() == unseen && !touch.isWhole() && !part.equals(Operands.WHOLE));
                }
            }
        }
        return null;
    }
}
