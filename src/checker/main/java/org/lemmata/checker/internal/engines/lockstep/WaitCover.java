package org.lemmata.checker.internal.engines.lockstep;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Paths that make every choice in every situation of Java that waits. A specification does not say who has gone into a wait, or
 * has had a signal, so one of its states is several situations. They are found as the Java runs, breadth first.
 */
final class WaitCover {
    private final Set<Object> seen = new HashSet<>();
    private final Deque<Route> waiting = new ArrayDeque<>();
    private final Deque<Choice> ahead = new ArrayDeque<>();
    private @Nullable Route current;

    private record Route(@Nullable Route before, Choice last) {}

    WaitCover(Collection<Integer> initial) {
        initial.forEach(state -> waiting.add(new Route(null, new Choice.Start(state))));
    }

    /** Returns null when all is done. The arguments tell where the last choice has led. */
    @Nullable
    Choice next(Supplier<Object> situation, Supplier<List<Choice>> choices) {
        if (ahead.isEmpty()) {
            if (current != null && seen.add(situation.get())) {
                choices.get().forEach(choice -> waiting.add(new Route(current, choice)));
            }
            current = waiting.poll();
            for (Route route = current; route != null; route = route.before()) {
                ahead.push(route.last());
            }
        }
        return ahead.poll();
    }
}
