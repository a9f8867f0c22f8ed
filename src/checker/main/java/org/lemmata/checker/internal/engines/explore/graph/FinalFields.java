package org.lemmata.checker.internal.engines.explore.graph;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.internal.engines.explore.vm.HeapObject;
import org.lemmata.checker.internal.engines.explore.vm.Location;

/**
 * Java's rule for final fields. A thread that first sees an object after its constructor has ended sees the object's final
 * fields, and whatever it first reaches through them, as they were then or later. That is so without any happens-before.
 */
final class FinalFields {
    /** What a thread's reads of an object come after, besides what happens before them. */
    @SuppressWarnings("ArrayRecordComponent") // A view never changes.
    record Guarantee(Object object, int[] view, @Nullable Guarantee earlier) {}

    private FinalFields() {}

    /** What the read that follows an event comes after. */
    static int[] visible(Graph graph, Event previous, History history) {
        int[] view = previous.before;
        Location location = history.location;
        for (Guarantee each = previous.guarantees; each != null; each = each.earlier) {
            if (each.object.equals(location.owner)) {
                view = Views.join(view, each.view);
            }
        }
        if (location.isFinal() && !history.last().isIn(view) && location.owner instanceof HeapObject object) {
            int[] causes = firstSight(graph, previous, object)
                    .map(sight -> sight.causes)
                    .orElse(view);
            for (Event freeze : graph.historyOf(object.freeze()).writes) {
                if (freeze.thread != Event.INITIAL && freeze.isIn(causes)) {
                    view = Views.join(view, freeze.before);
                }
            }
        }
        return view;
    }

    /** A thread's guarantees after a read, which is not yet in the graph. */
    static @Nullable Guarantee after(Graph graph, Event previous, Event read) {
        if (read.value instanceof HeapObject object) {
            int[] view = visible(graph, previous, requireNonNull(read.history));
            if (view != previous.before && firstSight(graph, previous, object).isEmpty()) {
                return new Guarantee(object, view, previous.guarantees);
            }
        }
        return previous.guarantees;
    }

    private static Optional<Event> firstSight(Graph graph, Event previous, HeapObject object) {
        return graph.events(previous.thread).stream()
                .limit(previous.index + 1)
                .filter(event -> event.isRead() && object.equals(event.value))
                .findFirst();
    }
}
