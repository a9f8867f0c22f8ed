package org.lemmata.checker.internal.engines.jpf;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/** Reports a state from which no interleaving ends. To JPF a thread that spins for ever only returns to a known state. */
final class EndlessListener implements Listener {
    private final Deque<Integer> path = new ArrayDeque<>();

    /** For each state, those that lead to it. */
    private final List<List<Integer>> predecessors = new ArrayList<>();

    private final BitSet canEnd = new BitSet();

    @Override
    public void stateAdvanced(Mirror search) {
        int state = search.number("getStateId");
        if (search.is("isIgnoredState") || state < 0) {
            // The program has cut this path off, which is reported as such.
            path.stream().findFirst().filter(from -> from >= 0).ifPresent(canEnd::set);
            path.push(-1);
            return;
        }
        while (predecessors.size() <= state) {
            predecessors.add(new ArrayList<>(2));
        }
        if (!path.isEmpty() && path.element() >= 0) {
            predecessors.get(state).add(path.element());
        }
        if (search.is("isEndState")) {
            canEnd.set(state);
        }
        path.push(state);
    }

    @Override
    public void stateBacktracked() {
        path.poll();
    }

    @Override
    public void searchFinished() {
        Deque<Integer> queue = new ArrayDeque<>(canEnd.stream().boxed().toList());
        while (!queue.isEmpty()) {
            for (int earlier : predecessors.get(queue.remove())) {
                if (!canEnd.get(earlier)) {
                    canEnd.set(earlier);
                    queue.add(earlier);
                }
            }
        }
        boolean complete = path.size() <= 1;
        if (complete && canEnd.cardinality() < predecessors.size()) {
            Remark.GAP.print("after some interleavings the program can never end, since a thread spins for ever");
        }
    }
}
