package org.lemmata.checker.internal.engines.lockstep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.lemmata.checker.internal.engines.tlc.Graph;

/** Seeded walks through a graph, each to its end or to a limit. A process often takes several steps in a row. */
final class Walker {
    private static final int LONGEST = 400;

    private final Graph graph;
    private final Processes processes;
    private final List<Integer> initial;
    private final Random random = new Random(0);

    Walker(Graph graph, Processes processes) {
        this.graph = graph;
        this.processes = processes;
        this.initial = List.copyOf(graph.initial());
    }

    /** One that goes on from the end of this route. */
    Route after(Route route) {
        return new Route(after(route.states()), route.detour());
    }

    /** One that starts as this route does for a while, or else starts anywhere. It has a detour if that has one, and can. */
    Route like(Route route) {
        List<Integer> path = route.states();
        List<Integer> walk = after(
                random.nextInt(4) == 0
                        ? path.subList(0, 1 + random.nextInt(path.size()))
                        : List.of(initial.get(random.nextInt(initial.size()))));
        List<Route.Detour> detours = new ArrayList<>();
        for (int place = 0; route.detour().isPresent() && place < walk.size(); place++) {
            for (int process = 0; process < processes.count(); process++) {
                int state = walk.get(place);
                if (!processes.isIdle(state, process)
                        && processes.move(state, process).isEmpty()) {
                    detours.add(new Route.Detour(place, process));
                }
            }
        }
        return new Route(
                walk, detours.isEmpty() ? Optional.empty() : Optional.of(detours.get(random.nextInt(detours.size()))));
    }

    private List<Integer> after(List<Integer> start) {
        List<Integer> walk = new ArrayList<>(start);
        int steadiness = 1 << random.nextInt(5);
        int last = -1;
        while (walk.size() < start.size() + LONGEST) {
            int from = walk.get(walk.size() - 1);
            int[] next = graph.successors(from);
            if (next.length == 0) {
                break;
            }
            int same = random.nextInt(steadiness) == 0 ? -1 : last;
            int[] own = IntStream.of(next)
                    .filter(to -> processes.mover(from, to) == same)
                    .toArray();
            int[] choices = own.length > 0 ? own : next;
            int to = choices[random.nextInt(choices.length)];
            last = processes.mover(from, to);
            walk.add(to);
        }
        return walk;
    }
}
