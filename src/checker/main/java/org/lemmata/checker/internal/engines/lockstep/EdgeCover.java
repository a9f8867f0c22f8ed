package org.lemmata.checker.internal.engines.lockstep;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.lemmata.checker.internal.engines.tlc.Graph;

/**
 * Paths from initial states that together take every edge. Running code cannot go back, so each path starts afresh. It
 * takes a new edge wherever it can, and otherwise goes down a tree of shortest paths to where there is one.
 */
final class EdgeCover {
    static final int END = -1;
    private static final int UNSEEN = -2;

    private final Graph graph;
    private final int[] parent;

    /** How many of each state's edges have been taken; they are taken in order. */
    private final int[] taken;

    /** How many edges are still to be taken from each state and from those below it in the tree. */
    private final int[] pending;

    private long covered;

    EdgeCover(Graph graph) {
        this.graph = graph;
        parent = new int[graph.size()];
        taken = new int[graph.size()];
        pending = new int[graph.size()];
        Arrays.fill(parent, UNSEEN);
        graph.initial().forEach(state -> parent[state] = END);
        Deque<Integer> queue = new ArrayDeque<>(graph.initial());
        while (!queue.isEmpty()) {
            int state = queue.remove();
            addPending(state, graph.successors(state).length);
            for (int successor : graph.successors(state)) {
                if (parent[successor] == UNSEEN) {
                    parent[successor] = state;
                    queue.add(successor);
                }
            }
        }
    }

    /** Where the next path starts, or {@link #END} if every edge has been taken. */
    int start() {
        return graph.initial().stream()
                .filter(state -> pending[state] > 0)
                .findFirst()
                .orElse(END);
    }

    /** The state after this one, or {@link #END} if the path is over. */
    int after(int state) {
        int[] successors = graph.successors(state);
        if (taken[state] < successors.length) {
            addPending(state, -1);
            covered++;
            return successors[taken[state]++];
        }
        for (int successor : successors) {
            if (parent[successor] == state && pending[successor] > 0) {
                return successor;
            }
        }
        return END;
    }

    long covered() {
        return covered;
    }

    private void addPending(int state, int edges) {
        for (int above = state; above != END; above = parent[above]) {
            pending[above] += edges;
        }
    }
}
