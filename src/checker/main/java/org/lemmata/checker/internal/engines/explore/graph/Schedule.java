package org.lemmata.checker.internal.engines.explore.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lemmata.checker.internal.engines.explore.vm.Mode;
import org.lemmata.checker.internal.engines.explore.vm.Step;

/**
 * An execution's events in one line, for a reader and for a replay. If it is sequentially consistent, each read here returns
 * the last write before it. Otherwise as few as can readily be found do not.
 */
public final class Schedule {
    /** Which earlier accesses of its location a write waits for. Each is given up only if no thread can go on. */
    private enum Patience {
        ALL,
        WRITES_AND_VOLATILE_READS,
        WRITES,
        NONE
    }

    private final Graph graph;
    private final int[] part;
    private final CallOrder order;
    private final int[] placed;
    private final List<Event> events = new ArrayList<>();
    private final Map<Event, List<Event>> overtaken = new HashMap<>();

    /** What each thread has done that no other can see. It is put off, so that a call begins as late as it can. */
    private final List<List<Event>> heldBack = new ArrayList<>();

    private long ended;

    /**
     * @param part a view that has the causes of each of its events
     * @param order which calls end before which begin
     */
    public Schedule(Graph graph, int[] part, CallOrder order) {
        this.graph = graph;
        this.part = part;
        this.order = order;
        placed = new int[part.length];
        IntStream.of(part).forEach(any -> heldBack.add(new ArrayList<>()));
        for (int thread = 0; !Arrays.equals(placed, part); ) {
            thread = nextThread(thread);
            place(graph.events(thread).get(placed[thread]));
        }
    }

    public List<Event> events() {
        return events;
    }

    /** The writes that stand before an access here, although it takes effect before them. The first is the earliest. */
    public List<Event> missedBy(Event access) {
        return overtaken.getOrDefault(access, List.of());
    }

    public boolean isSequential() {
        return overtaken.isEmpty();
    }

    private void place(Event event) {
        if (event.history != null) {
            List<Event> missed = event.history.writes.stream()
                    .skip(event.write().place + 1)
                    .filter(write -> write.isIn(placed))
                    .toList();
            if (!missed.isEmpty()) {
                overtaken.put(event, missed);
            }
        } else if (event.step instanceof Step.End end) {
            ended |= 1L << end.call();
        }
        placed[event.thread]++;
        List<Event> own = heldBack.get(event.thread);
        own.add(event);
        if (placed[event.thread] == part[event.thread] || event.step instanceof Step.End || isShared(event)) {
            events.addAll(own);
            own.clear();
        }
    }

    /** Whether it is an access of a location that is written, and that another thread uses too. */
    public boolean isShared(Event event) {
        History history = event.history;
        return history != null
                && history.writes.size() > 1
                && Stream.concat(history.writes.stream().skip(1), history.reads.stream())
                        .anyMatch(other -> other.thread != event.thread && other.isIn(part));
    }

    private int nextThread(int current) {
        if (placed[current] < part[current]
                && graph.events(current).get(placed[current]).completesUpdate()) {
            return current;
        }
        for (Patience patience : Patience.values()) {
            // Calls overlap as little as they can.
            Optional<Event> next = IntStream.range(0, part.length)
                    .map(i -> (current + i) % part.length)
                    .filter(thread -> placed[thread] < part[thread])
                    .mapToObj(thread -> graph.events(thread).get(placed[thread]))
                    .filter(event -> isReady(event, patience))
                    .min(Comparator.comparing(event -> event.step instanceof Step.Begin));
            if (next.isPresent()) {
                return next.get().thread;
            }
        }
        throw new IllegalStateException("An execution's causes form a cycle");
    }

    private boolean isReady(Event event, Patience patience) {
        if (event.step instanceof Step.Begin begin) {
            return (order.before(begin.call()) & ~ended) == 0;
        } else if (event.source != null) {
            boolean updates = event.index + 1 < part[event.thread] && event.startsUpdate();
            return event.source.isIn(placed)
                    && (!updates || isReady(graph.events(event.thread).get(event.index + 1), patience));
        }
        History history = event.history;
        return history == null
                || patience == Patience.NONE
                || Stream.concat(history.writes.stream(), history.reads.stream())
                        .filter(other -> other.isIn(part) && !other.isIn(placed) && other.rank() < event.rank())
                        .filter(other -> other.thread != event.thread || other.index > event.index)
                        .noneMatch(other -> other.isWrite()
                                || patience == Patience.ALL
                                || (patience == Patience.WRITES_AND_VOLATILE_READS
                                        && other.mode == Mode.VOLATILE
                                        && event.mode == Mode.VOLATILE));
    }
}
