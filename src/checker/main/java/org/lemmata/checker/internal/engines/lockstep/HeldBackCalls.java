package org.lemmata.checker.internal.engines.lockstep;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.lemmata.checker.internal.engines.tlc.Graph;

/** Where the specification keeps an idle process from a call that it lets it make once others have moved. */
final class HeldBackCalls {
    private final Graph graph;
    private final Processes processes;

    /** For each process and such a state, the state after the call when it is made in the end. */
    private final List<Map<Integer, Integer>> calls = new ArrayList<>();

    HeldBackCalls(Graph graph, Processes processes) {
        this.graph = graph;
        this.processes = processes;
        IntStream.range(0, processes.count()).forEach(process -> calls.add(of(process)));
    }

    OptionalInt after(int state, int process) {
        Integer after = calls.get(process).get(state);
        return after == null ? OptionalInt.empty() : OptionalInt.of(after);
    }

    private Map<Integer, Integer> of(int process) {
        int[] stuck = IntStream.iterate(graph.size() - 1, state -> state >= 0, state -> state - 1)
                .filter(state -> graph.isExpanded(state) && processes.isIdle(state, process))
                .filter(state -> processes.move(state, process).isEmpty())
                .toArray();
        Map<Integer, Integer> found = new HashMap<>();
        for (int known = -1; known < found.size(); ) {
            known = found.size();
            for (int state : stuck) {
                for (int next : graph.successors(state)) {
                    OptionalInt call =
                            found.containsKey(next) ? OptionalInt.of(found.get(next)) : processes.move(next, process);
                    call.ifPresent(after -> found.putIfAbsent(state, after));
                }
            }
        }
        return found;
    }
}
