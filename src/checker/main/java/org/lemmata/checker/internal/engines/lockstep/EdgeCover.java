package org.lemmata.checker.internal.engines.lockstep;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lemmata.checker.internal.engines.tlc.Graph;

/**
 * Paths from initial states that together take every edge. Running code cannot go back, so each path starts afresh, and should
 * take as many new edges as it can. Each state has a worth, which is the best score of a path from it. Worths only fall as edges
 * are taken, so an old one is too high at worst, and is corrected when a plan runs through it.
 */
final class EdgeCover {
    static final int END = -1;

    /** A path scores this for each new edge, and loses 1 for each step. */
    private static final int NEW_EDGE = 16;

    /** The worth of a state from which no new edge can be reached. */
    private static final int NOTHING = Integer.MIN_VALUE / 2;

    private final Graph graph;
    private final int[] initial;

    /** Each state's place in an order that breaks all cycles. An edge that goes back in it ends its path. */
    private final int[] rank;

    private final int[] worth;

    /** Edges are numbered by their states, and then in the order of the successors. */
    private final int[] firstEdge;

    private final BitSet taken = new BitSet();

    /** For each step that is left of the present path, which of its state's successors it leads to. */
    private final Deque<Integer> plan = new ArrayDeque<>();

    private long covered;

    EdgeCover(Graph graph) {
        this.graph = graph;
        initial = graph.initial().stream().mapToInt(Integer::intValue).toArray();
        rank = new int[graph.size()];
        worth = new int[graph.size()];
        firstEdge = new int[graph.size() + 1];
        for (int state = 0; state < graph.size(); state++) {
            firstEdge[state + 1] = firstEdge[state] + graph.successors(state).length;
        }
        int[] order = order(graph);
        for (int place = 0; place < order.length; place++) {
            rank[order[place]] = place;
        }
        for (int place = order.length - 1; place >= 0; place--) {
            revalue(order[place]);
        }
    }

    /**
     * A state comes after all that lead to it, as far as cycles allow. They are broken at the state that was found first, which
     * so comes after some state that leads to it.
     */
    private static int[] order(Graph graph) {
        int[] waitingFor = new int[graph.size()];
        IntStream.range(0, graph.size())
                .forEach(from -> IntStream.of(graph.successors(from)).forEach(to -> waitingFor[to]++));
        IntStream.Builder order = IntStream.builder();
        BitSet placed = new BitSet();
        Deque<Integer> next = new ArrayDeque<>(graph.initial());
        while (!next.isEmpty()) {
            int state = next.remove();
            if (!placed.get(state)) {
                placed.set(state);
                order.add(state);
                for (int to : graph.successors(state)) {
                    if (--waitingFor[to] == 0) {
                        next.addFirst(to);
                    } else {
                        next.addLast(to);
                    }
                }
            }
        }
        return order.build().toArray();
    }

    /** Where the next path starts, or {@link #END} if every edge has been taken. */
    int start() {
        while (true) {
            int start = initial[0];
            for (int state : initial) {
                start = worth[state] > worth[start] ? state : start;
            }
            if (worth[start] == NOTHING) {
                return END;
            }
            if (plansWellFrom(start)) {
                return start;
            }
        }
    }

    /** Makes a plan, and returns whether its score is near what the state was thought to be worth. */
    private boolean plansWellFrom(int start) {
        int hoped = worth[start];
        int score = 0;
        int scoreToLastNew = NOTHING;
        int stepsToLastNew = 0;
        Deque<Integer> visited = new ArrayDeque<>();
        plan.clear();
        for (int state = start; state != END; ) {
            visited.push(state);
            int choice = revalue(state);
            if (choice == END) {
                break;
            }
            plan.add(choice);
            score--;
            boolean isNew = !taken.get(firstEdge[state] + choice);
            if (isNew) {
                score += NEW_EDGE;
                scoreToLastNew = score;
                stepsToLastNew = plan.size();
            }
            int to = graph.successors(state)[choice];
            state = rank[to] <= rank[state] || (isNew && worth[to] <= 0) ? END : to;
        }
        visited.forEach(this::revalue);
        while (plan.size() > stepsToLastNew) {
            plan.removeLast();
        }
        return scoreToLastNew >= hoped - NEW_EDGE - Math.abs(hoped) / 4;
    }

    /** Works a state's worth out from its successors', and returns which of those is best, or {@link #END}. */
    private int revalue(int state) {
        int[] successors = graph.successors(state);
        int best = END;
        worth[state] = NOTHING;
        for (int i = 0; i < successors.length; i++) {
            int beyond = rank[successors[i]] > rank[state] ? worth[successors[i]] : NOTHING;
            int score = (taken.get(firstEdge[state] + i) ? beyond : NEW_EDGE + Math.max(0, beyond)) - 1;
            if (score > worth[state]) {
                worth[state] = score;
                best = i;
            }
        }
        return best;
    }

    /** The step from this state, or nothing if the path is over. */
    Optional<Choice.Edge> after(int state) {
        if (plan.isEmpty()) {
            return Optional.empty();
        }
        int choice = plan.remove();
        boolean isRepeat = taken.get(firstEdge[state] + choice);
        taken.set(firstEdge[state] + choice);
        covered += isRepeat ? 0 : 1;
        return Optional.of(new Choice.Edge(graph.successors(state)[choice], isRepeat));
    }

    long covered() {
        return covered;
    }
}
