package org.lemmata.checker.internal.engines.explore.graph;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.internal.engines.explore.vm.Mode;
import org.lemmata.checker.internal.engines.explore.vm.Step;

/** RC11's rule for volatile accesses and full fences: the order that it calls psc has no cycle. */
final class VolatileOrder {
    private final Graph graph;
    private final Function<Event, int[]> before;

    /** The accesses and fences. */
    private final List<Event> events;

    private final List<Event> nodes;

    /** @param before what happens before each event */
    VolatileOrder(Graph graph, Function<Event, int[]> before) {
        this.graph = graph;
        this.before = before;
        events = graph.events()
                .filter(event -> event.history != null || event.step instanceof Step.Fence)
                .toList();
        nodes = events.stream().filter(event -> event.mode == Mode.VOLATILE).toList();
    }

    boolean exists() {
        List<BitSet> edges = nodes.stream().map(this::successors).toList();
        BitSet left = new BitSet();
        left.set(0, nodes.size());
        for (boolean shrank = true; shrank; ) {
            shrank = false;
            for (int node = left.previousSetBit(nodes.size()); node >= 0; node = left.previousSetBit(node - 1)) {
                if (!edges.get(node).intersects(left)) {
                    left.clear(node);
                    shrank = true;
                }
            }
        }
        return left.isEmpty();
    }

    private BitSet successors(Event node) {
        List<Event> starts = isFence(node)
                ? events.stream()
                        .filter(event -> event.equals(node) || happensBefore(node, event))
                        .toList()
                : List.of(node);
        List<Event> ends = nodes.stream().anyMatch(VolatileOrder::isFence) ? events : nodes;
        BitSet successors = new BitSet();
        List<Event> reached = ends.stream()
                .filter(end -> starts.stream().anyMatch(start -> precedes(start, end)))
                .toList();
        Set<Event> direct = new HashSet<>(reached);
        for (int i = 0; i < nodes.size(); i++) {
            Event other = nodes.get(i);
            successors.set(
                    i,
                    direct.contains(other)
                            || (isFence(other) && reached.stream().anyMatch(end -> happensBefore(end, other)))
                            || (isFence(node)
                                    && isFence(other)
                                    && (happensBefore(node, other) || ordersFences(starts, other))));
        }
        return successors;
    }

    /** @param starts a fence, and what it happens before */
    private boolean ordersFences(List<Event> starts, Event fence) {
        return events.stream()
                .filter(end -> happensBefore(end, fence))
                .anyMatch(end ->
                        starts.stream().anyMatch(start -> shareLocation(start, end) && start.rank() < end.rank()));
    }

    /** RC11's scb. */
    private boolean precedes(Event first, Event second) {
        if (first.thread == second.thread && first.index < second.index) {
            return true;
        }
        if (shareLocation(first, second)
                && (happensBefore(first, second) || (second.isWrite() && first.rank() < second.rank()))) {
            return true;
        }
        if (!happensBefore(first, second)) {
            return false;
        }
        Event after = nearestElsewhere(first, 1);
        Event ahead = nearestElsewhere(second, -1);
        return after != null && ahead != null && happensBefore(after, ahead);
    }

    /** The next event of its thread, in one direction, that is not an access of the same location. */
    private @Nullable Event nearestElsewhere(Event event, int direction) {
        List<Event> own = graph.events(event.thread);
        for (int i = event.index + direction; i >= 0 && i < own.size(); i += direction) {
            if (!shareLocation(event, own.get(i))) {
                return own.get(i);
            }
        }
        return null;
    }

    private boolean happensBefore(Event first, Event second) {
        return !first.equals(second) && first.isIn(before.apply(second));
    }

    private static boolean shareLocation(Event one, Event other) {
        return one.history != null && one.history.equals(other.history);
    }

    private static boolean isFence(Event event) {
        return event.history == null;
    }
}
