package org.lemmata.checker.internal.engines.explore.graph;

import java.util.Arrays;
import org.lemmata.checker.internal.engines.explore.vm.Mode;

/**
 * Follows the edges that sequential consistency needs to have no cycle: program order, and the order of each location's
 * accesses. What can be reached of a thread is all from some event on, so that index says it.
 */
final class Paths {
    private Paths() {}

    /**
     * The first index of each thread that can be reached from an event.
     *
     * @param onlyVolatile whether to pass from thread to thread only between volatile accesses. A cycle of those is
     *     impossible in Java too
     */
    static int[] from(Graph graph, Event start, boolean onlyVolatile) {
        int[] reached = nothing(graph);
        reached[start.thread] = start.index;
        return close(graph, reached, onlyVolatile);
    }

    /** Whether an access that is the last event of its thread lies on a cycle. */
    static boolean isOnCycle(Graph graph, Event access, boolean onlyVolatile) {
        int[] reached = nothing(graph);
        return follow(access, reached, onlyVolatile)
                && close(graph, reached, onlyVolatile)[access.thread] <= access.index;
    }

    private static int[] nothing(Graph graph) {
        int[] reached = new int[graph.threadCount()];
        Arrays.fill(reached, Integer.MAX_VALUE);
        return reached;
    }

    private static int[] close(Graph graph, int[] reached, boolean onlyVolatile) {
        int[] followed = new int[reached.length];
        Arrays.setAll(followed, thread -> graph.events(thread).size());
        for (boolean grew = true; grew; ) {
            grew = false;
            for (int thread = 0; thread < reached.length; thread++) {
                while (followed[thread] > reached[thread]) {
                    grew |= follow(graph.events(thread).get(--followed[thread]), reached, onlyVolatile);
                }
            }
        }
        return reached;
    }

    /** Adds where an event's own edges lead, and says whether that was anywhere new. */
    private static boolean follow(Event event, int[] reached, boolean onlyVolatile) {
        History history = event.history;
        if (history == null || (onlyVolatile && event.mode != Mode.VOLATILE)) {
            return false;
        }
        boolean grew = false;
        for (int place = event.write().place + 1; place < history.writes.size(); place++) {
            Event later = history.writes.get(place);
            if (!onlyVolatile || later.mode == Mode.VOLATILE) {
                grew = reach(later, reached);
                break;
            }
        }
        for (int i = 0; event.isWrite() && i < history.reads.size(); i++) {
            Event read = history.reads.get(i);
            if (event.equals(read.source) && (!onlyVolatile || read.mode == Mode.VOLATILE)) {
                grew |= reach(read, reached);
            }
        }
        return grew;
    }

    private static boolean reach(Event event, int[] reached) {
        boolean isNew = event.index < reached[event.thread];
        reached[event.thread] = Math.min(reached[event.thread], event.index);
        return isNew;
    }
}
