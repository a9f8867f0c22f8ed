package org.lemmata.checker.internal.engines.explore.graph;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.lemmata.checker.internal.engines.explore.vm.Program;
import org.lemmata.checker.internal.engines.explore.vm.Step;

/**
 * Finds each execution once, and keeps none but the one in hand. This is TruSt, of Kokologiannakis, Marmanis, Gladstein and
 * Vafeiadis, <i>Truly Stateless, Optimal Dynamic Partial Order Reduction</i> (2022).
 *
 * <p>It adds one event at a time, in every way that is possible. A read can only take its value from a write that is there
 * already, so each new write also <i>revisits</i> the earlier reads of its location: it cuts away what was added after the
 * read, except its own causes, and becomes the read's source. Many graphs would be cut down to the same one. Only that one
 * may do it in which everything cut was added in the most usual way.
 */
public final class Search {
    private final Graph graph;
    private final Observer observer;
    private final Growth growth;
    private long stamps;
    private boolean isOver;

    public Search(Graph graph, Program program, Observer observer) {
        this.graph = graph;
        this.observer = observer;
        this.growth = new Growth(graph, program, observer);
    }

    /** It recurses for each event, and so needs a large stack. */
    public void run() {
        visit(false);
    }

    private void visit(boolean weak) {
        isOver = isOver || observer.hasSeenEnough();
        if (isOver) {
            return;
        }
        int thread = nextThread();
        if (thread < 0) {
            growth.finish(weak);
            return;
        }
        for (int way : graph.ways(thread)) {
            goOn(graph.add(thread, way, ++stamps), weak, true);
            graph.removeLast(thread);
        }
        if (graph.pending(thread) instanceof Step.Write write) {
            int[] causes = graph.causesOfNext(thread);
            List<Event> reads = graph.historyOf(write.location()).reads;
            for (Event read : reads.isEmpty() ? List.<Event>of() : List.copyOf(reads)) {
                if (!isOver && !read.isIn(causes) && mayRevisit(read, causes)) {
                    revisit(read, thread, causes, weak);
                }
            }
        }
    }

    /** An update that has begun comes first. */
    private int nextThread() {
        int first = -1;
        for (int thread = graph.threadCount() - 1; thread >= 0; thread--) {
            if (graph.pending(thread) instanceof Step.Write write && write.completesUpdate()) {
                return thread;
            } else if (graph.canGoOn(thread)) {
                first = thread;
            }
        }
        return first;
    }

    private void goOn(Event event, boolean weak, boolean forward) {
        Growth.Fit fit = isOver ? Growth.Fit.IMPOSSIBLE : growth.fit(event);
        if (fit != Growth.Fit.IMPOSSIBLE && !(forward && isFutile(event))) {
            growth.inspect(event);
            visit(weak || fit == Growth.Fit.WEAK);
        }
    }

    /** A read that passes over a write is never revisited or cut. If it blocks its thread, no execution can follow. */
    private boolean isFutile(Event event) {
        return event.history != null
                && event.isRead()
                && !event.write().equals(event.history.last())
                && event.next() instanceof Step.Blocked blocked
                && !(blocked.repeats() && Spins.mayBeHoisted(graph, Spins.lap(graph, event.thread, blocked)));
    }

    private boolean mayRevisit(Event read, int[] causes) {
        if (!isUsual(read, causes)) {
            return false;
        }
        for (int thread = 0; thread < graph.threadCount(); thread++) {
            List<Event> events = graph.events(thread);
            for (int i = events.size() - 1; i >= 0 && isCut(events.get(i), read, causes); i--) {
                if (!isUsual(events.get(i), causes)) {
                    return false;
                }
            }
        }
        return true;
    }

    private static boolean isCut(Event event, Event read, int[] causes) {
        return event.stamp >= read.stamp && !event.isIn(causes);
    }

    /** Whether it is, or reads, the last write among the events that were added before it and the causes. */
    private static boolean isUsual(Event event, int[] causes) {
        History history = event.history;
        if (history == null) {
            return !Boolean.TRUE.equals(event.value);
        }
        Event write = event.write();
        if (write.stamp > event.stamp && !write.isIn(causes)) {
            return false;
        }
        for (int place = write.place + 1; place < history.writes.size(); place++) {
            Event later = history.writes.get(place);
            if (later.stamp <= event.stamp || later.isIn(causes)) {
                return false;
            }
        }
        for (int i = 0; event.isWrite() && i < history.reads.size(); i++) {
            Event read = history.reads.get(i);
            if (event.equals(read.source) && read.stamp < event.stamp) {
                return false;
            }
        }
        return true;
    }

    private void revisit(Event read, int writer, int[] causes, boolean weak) {
        Deque<Event> cut = new ArrayDeque<>();
        for (int thread = 0; thread < graph.threadCount(); thread++) {
            for (Event last = graph.last(thread);
                    last != null && isCut(last, read, causes);
                    last = graph.last(thread)) {
                cut.push(graph.removeLast(thread));
            }
        }
        for (int place : graph.ways(writer)) {
            Event write = graph.add(writer, place, ++stamps);
            Growth.Fit fit = growth.fit(write);
            if (fit != Growth.Fit.IMPOSSIBLE
                    && IntStream.of(graph.ways(read.thread)).anyMatch(way -> way == place)) {
                growth.inspect(write);
                goOn(graph.add(read.thread, place, read.stamp), weak || fit == Growth.Fit.WEAK, false);
                graph.removeLast(read.thread);
            }
            graph.removeLast(writer);
        }
        cut.forEach(graph::restore);
    }
}
