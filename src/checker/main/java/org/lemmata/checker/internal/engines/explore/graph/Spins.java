package org.lemmata.checker.internal.engines.explore.graph;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.lemmata.checker.internal.engines.explore.vm.Location;
import org.lemmata.checker.internal.engines.explore.vm.Step;

/** Says whether a blocked thread is blocked for ever, on the assumption that a write is seen in the end. */
final class Spins {
    private Spins() {}

    static boolean isForEver(Graph graph, int thread, Step.Blocked blocked) {
        List<Event> lap = lap(graph, thread, blocked);
        return blocked.repeats()
                && (mayBeHoisted(graph, lap) || lap.stream().allMatch(event -> recurs(graph, event, lap.get(0))));
    }

    /** A compiler may take the reads of a loop out of it if they are all plain. Then it never sees another value. */
    static boolean mayBeHoisted(Graph graph, List<Event> lap) {
        return lap.stream().allMatch(event -> graph.isIncoherent(event.mode));
    }

    static List<Event> lap(Graph graph, int thread, Step.Blocked blocked) {
        List<Event> events = graph.events(thread);
        return events.subList(events.size() - blocked.lap(), events.size());
    }

    static Stream<Location> lockTaken(Graph graph, int thread, Step.Blocked blocked) {
        return lap(graph, thread, blocked).stream()
                .filter(Event::completesUpdate)
                .flatMap(event -> event.location().stream());
    }

    /** Whether a thread has found a lock taken by one that is blocked, but lets go of it in each lap. */
    static boolean awaitsSpinningOwner(Graph graph, int thread) {
        Event last = requireNonNull(graph.last(thread));
        if (last.history == null || last.history.location.kind != Location.Kind.LOCK || !last.isRead()) {
            return false;
        }
        Event taking = last.history.last();
        return taking.completesUpdate()
                && graph.pending(taking.thread) instanceof Step.Blocked blocked
                && lap(graph, taking.thread, blocked).contains(taking);
    }

    private static boolean recurs(Graph graph, Event event, Event first) {
        if (event.source == null) {
            return !(event.step instanceof Step.Choice && Boolean.TRUE.equals(event.value));
        }
        History history = requireNonNull(event.history);
        Predicate<Event> isInLap = write -> write.thread == first.thread && write.index >= first.index;
        return history.location.same(event.value, graph.valueOf(history.last()))
                || isInLap.test(event.source)
                || isInLap.test(history.last());
    }
}
