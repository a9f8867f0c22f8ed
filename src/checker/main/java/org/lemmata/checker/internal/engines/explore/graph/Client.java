package org.lemmata.checker.internal.engines.explore.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.internal.engines.explore.vm.Mode;
import org.lemmata.checker.internal.engines.explore.vm.Step;

/**
 * The orders that a client could impose on an execution's calls, by making the end of one happen before the start of
 * another, without changing anything else in it. The idea is that of Golovin, Kokologiannakis and Vafeiadis, <i>Relinche:
 * Automatically Checking Linearizability under Relaxed Memory Consistency</i> (2025).
 */
public final class Client {
    private final Graph graph;
    private final @Nullable Event[] begins;
    private final @Nullable Event[] ends;

    /**
     * For each call, those whose ends its start leads to, in two ways. A client cannot close a cycle of either. Many
     * executions have the same limits.
     */
    public record Limits(List<Long> byCauses, List<Long> byVolatiles) {
        public boolean allow(CallOrder order) {
            return isAcyclic(byVolatiles, order) && isAcyclic(byCauses, order);
        }

        private static boolean isAcyclic(List<Long> leadsTo, CallOrder order) {
            long left = (1L << order.size()) - 1;
            for (long previous = 0; left != previous; ) {
                previous = left;
                long endsBeforeSome = 0;
                for (int call = 0; call < order.size(); call++) {
                    endsBeforeSome |= (left >> call & 1) != 0 ? order.before(call) : 0;
                }
                for (int call = 0; call < order.size(); call++) {
                    left &= (leadsTo.get(call) & endsBeforeSome) == 0 ? ~(1L << call) : -1;
                }
            }
            return left == 0;
        }
    }

    public Client(Graph graph, int calls) {
        this.graph = graph;
        begins = new Event[calls];
        ends = new Event[calls];
        for (int thread = 0; thread < graph.threadCount(); thread++) {
            for (Event event : graph.events(thread)) {
                if (event.step instanceof Step.Begin begin) {
                    begins[begin.call()] = event;
                } else if (event.step instanceof Step.End end) {
                    ends[end.call()] = event;
                }
            }
        }
    }

    /** Null for a call that has not ended. */
    public List<@Nullable String> results() {
        List<@Nullable String> results = new ArrayList<>();
        for (Event end : ends) {
            results.add(end != null && end.step instanceof Step.End step ? step.result() : null);
        }
        return results;
    }

    public Optional<Step.End> crash() {
        return Arrays.stream(ends)
                .flatMap(end -> end != null && end.step instanceof Step.End step && step.crash()
                        ? Stream.of(step)
                        : Stream.of())
                .findFirst();
    }

    /** The calls that have begun and not ended. */
    public long unfinished() {
        long unfinished = 0;
        for (int call = 0; call < ends.length; call++) {
            unfinished |= begins[call] != null && ends[call] == null ? 1L << call : 0;
        }
        return unfinished;
    }

    public Limits limits() {
        List<Long> byCauses = new ArrayList<>();
        List<Long> byVolatiles = new ArrayList<>();
        for (Event begin : begins) {
            int[] reached = begin == null ? null : Paths.from(graph, begin, graph.memory == MemoryModel.JAVA);
            long caused = 0;
            long ordered = 0;
            for (int call = 0; begin != null && reached != null && call < ends.length; call++) {
                Event end = ends[call];
                caused |= end != null && begin.isIn(end.causes) ? 1L << call : 0;
                ordered |= end != null && reached[end.thread] <= end.index ? 1L << call : 0;
            }
            byCauses.add(caused);
            byVolatiles.add(ordered);
        }
        return new Limits(byCauses, byVolatiles);
    }

    /** For an order that the limits allow. */
    public boolean canImpose(CallOrder order) {
        if (graph.memory == MemoryModel.SC) {
            return true;
        }
        int[][] imposed = imposed(order);
        Map<Event, int[]> views = new HashMap<>();
        Function<Event, int[]> before = event -> views.computeIfAbsent(event, any -> before(event, imposed));
        return graph.events()
                        .allMatch(event -> event.history == null
                                || event.history.writes.size() == 1
                                || isCoherent(event, event.history, before(event, imposed)))
                && new VolatileOrder(graph, before).exists();
    }

    private static boolean isCoherent(Event access, History history, int[] view) {
        return history.allows(access.isWrite() ? Mode.OPAQUE : access.mode, view, access.write().place);
    }

    /** What the client makes happen before each call. */
    private int[][] imposed(CallOrder order) {
        int[][] imposed = new int[ends.length][graph.threadCount()];
        for (boolean grew = true; grew; ) {
            grew = false;
            for (int first = 0; first < ends.length; first++) {
                Event end = ends[first];
                int[] view = end == null ? null : before(end, imposed);
                for (int second = 0; second < ends.length; second++) {
                    int[] more = order.has(first, second) ? Views.join(imposed[second], view) : imposed[second];
                    grew |= more != imposed[second];
                    imposed[second] = more;
                }
            }
        }
        return imposed;
    }

    private int[] before(Event event, int[][] imposed) {
        int[] view = event.before;
        for (int call = 0; call < begins.length; call++) {
            Event begin = begins[call];
            view = begin != null && begin.isIn(event.before) ? Views.join(view, imposed[call]) : view;
        }
        return view;
    }
}
