package org.lemmata.checker.internal.engines.explore.vm;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds spins. A thread that comes round a loop without having changed anything that matters is blocked there: whatever it
 * could go on to do, it could also do in a run without that lap.
 */
final class Loops {
    /** How many laps of a loop are remembered, and so the longest cycle that is found. */
    private static final int REMEMBERED = 16;

    /** A thread as it was at the start of a loop. */
    record Lap(
            int start,
            JavaThread.Effects effects,
            Locks.@Nullable Held held,
            int made,
            int steps,
            int draws,
            List<@Nullable Object> slots,
            @Nullable Lap earlier) {}

    private Loops() {}

    static @Nullable Step arrive(JavaThread thread, Frame frame, int start) {
        Lap earlier = frame.laps;
        if (earlier != null && !isIdleSince(earlier, thread, oldest(earlier))) {
            earlier = null;
        }
        for (Lap lap = earlier; lap != null; lap = lap.earlier) {
            if (lap.start == start && isAsAt(lap, thread, frame) && isIdleSince(lap, thread, lap)) {
                return new Step.Blocked(
                        thread,
                        thread.steps - lap.steps,
                        thread.draws == lap.draws,
                        frame.owner().isPlumbing());
            }
        }
        if (count(earlier, start) >= REMEMBERED) {
            earlier = without(earlier, start);
        }
        frame.laps = new Lap(
                start,
                thread.effects,
                thread.held,
                thread.made,
                thread.steps,
                thread.draws,
                Arrays.asList(Arrays.copyOf(frame.slots, frame.top)),
                earlier);
        return null;
    }

    private static int count(@Nullable Lap lap, int start) {
        return lap == null ? 0 : (lap.start == start ? 1 : 0) + count(lap.earlier, start);
    }

    private static @Nullable Lap without(@Nullable Lap lap, int start) {
        if (lap == null) {
            return null;
        }
        Lap rest = without(lap.earlier, start);
        return lap.start == start
                ? rest
                : new Lap(lap.start, lap.effects, lap.held, lap.made, lap.steps, lap.draws, lap.slots, rest);
    }

    private static Lap oldest(Lap lap) {
        return lap.earlier == null ? lap : oldest(lap.earlier);
    }

    /** Whether, since one lap, it has written only to objects that it has made since another. */
    @SuppressWarnings("ReferenceEquality")
    private static boolean isIdleSince(Lap lap, JavaThread thread, Lap madeSince) {
        for (JavaThread.Effects effect = thread.effects; effect != lap.effects; effect = effect.earlier()) {
            if (effect == null
                    || !(effect.written() instanceof HeapObject object)
                    || !object.origin.equals(thread.origin)
                    || object.serial < madeSince.made) {
                return false;
            }
        }
        return true;
    }

    private static boolean isAsAt(Lap lap, JavaThread thread, Frame frame) {
        for (int slot = 0; slot < frame.top; slot++) {
            if (!Objects.equals(lap.slots.get(slot), frame.slots[slot])
                    && (slot >= frame.code.method.node.maxLocals
                            || thread.program.relevance.matters(frame.code, lap.start, slot))) {
                return false;
            }
        }
        return Objects.equals(lap.held, thread.held);
    }
}
