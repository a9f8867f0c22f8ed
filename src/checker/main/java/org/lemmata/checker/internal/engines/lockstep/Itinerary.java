package org.lemmata.checker.internal.engines.lockstep;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.internal.engines.lockstep.Step.Kind;
import org.lemmata.checker.internal.engines.tlc.Graph;

/**
 * Knows where a path stands, and chooses how it goes on. First every edge is taken, and each process is tried where the
 * specification stops it. If any thread has gone into a wait by then, a {@link WaitCover} follows.
 */
final class Itinerary {
    /** A thread that has waited more often is taken to be like one that has waited so often. */
    private static final int MOST_WAITS = 2;

    private final Graph graph;
    private final Processes processes;
    private final Locks locks;
    private final Doubts doubts;
    private final Optional<HeldBackCalls> heldBackCalls;
    private final EdgeCover edges;
    private final BitSet visited = new BitSet();
    private final Deque<Choice> toTry = new ArrayDeque<>();
    private @Nullable WaitCover situations;
    private boolean anyWait;

    private int state = EdgeCover.END;
    private boolean isOver = true;

    /** What each process's thread is stopped before; null if it is idle. */
    private final @Nullable Step[] pending;

    /** How often each has waited in its current call, and whether any earlier call of the path did. */
    private final int[] waits;

    private boolean waitedEarlier;

    Itinerary(Graph graph, Processes processes, Observer observer, boolean callersWait) {
        this.graph = graph;
        this.processes = processes;
        this.locks = observer.locks();
        this.doubts = observer.doubts();
        this.heldBackCalls = callersWait ? Optional.empty() : Optional.of(new HeldBackCalls(graph, processes));
        this.edges = new EdgeCover(graph);
        this.pending = new Step[processes.count()];
        this.waits = new int[processes.count()];
    }

    int state() {
        return state;
    }

    long covered() {
        return edges.covered();
    }

    boolean anyWait() {
        return anyWait;
    }

    @Nullable
    Step pending(int process) {
        return pending[process];
    }

    void stopped(int process, @Nullable Step before) {
        pending[process] = before;
        if (before == null) {
            waitedEarlier |= waits[process] > 0;
            waits[process] = 0;
        } else if (before.kind() == Kind.WAKE) {
            anyWait = true;
            waits[process] = Math.min(waits[process] + 1, MOST_WAITS);
        }
    }

    void startAt(int initial) {
        isOver = false;
        waitedEarlier = false;
        Arrays.fill(pending, null);
        Arrays.fill(waits, 0);
        arriveAt(initial);
    }

    void arriveAt(int reached) {
        state = reached;
        if (!visited.get(state) && graph.isExpanded(state)) {
            visited.set(state);
            blocked().forEach(toTry::add);
            heldBackCalls.ifPresent(this::tryHeldBack);
        }
    }

    private Stream<Choice> blocked() {
        return IntStream.range(0, pending.length)
                .filter(process -> graph.isExpanded(state) && isFree(process) && !canMove(process))
                .mapToObj(Choice.Blocked::new);
    }

    private void tryHeldBack(HeldBackCalls calls) {
        IntStream.range(0, pending.length)
                .forEach(process -> calls.after(state, process).ifPresent(after -> {
                    if (locks.isAnyHeld()) {
                        toTry.add(new Choice.HeldBack(process, after));
                    } else {
                        doubtHeldBackCall(process);
                    }
                }));
    }

    void doubtHeldBackCall(int process) {
        doubts.note("the specification makes a process wait at " + processes.label(state, process)
                + " before its call, but no lock of the Java does; see callersWait()");
    }

    /** Returns null when all is done. */
    @Nullable
    Choice next() {
        if (anyWait && !isOver && graph.isExpanded(state)) {
            requireNoLostSignal();
        }
        if (situations == null) {
            Choice choice = nextForEdges();
            if (choice != null || !anyWait || graph.expandedStates() == 0) {
                return choice;
            }
            situations = new WaitCover(graph.initial());
        }
        return situations.next(this::situation, this::choices);
    }

    private @Nullable Choice nextForEdges() {
        if (!toTry.isEmpty()) {
            isOver |= toTry.peek() instanceof Choice.HeldBack;
            return toTry.remove();
        }
        Optional<Choice.Edge> edge = isOver ? Optional.empty() : edges.after(state);
        if (edge.isPresent()) {
            return edge.get();
        }
        int start = edges.start();
        return start == EdgeCover.END ? null : new Choice.Start(start);
    }

    private Object situation() {
        return List.of(
                state,
                Stream.of(pending)
                        .map(step -> step == null ? "" : step.access())
                        .toList(),
                Arrays.toString(waits),
                waitedEarlier,
                locks.sleepers());
    }

    private List<Choice> choices() {
        List<Choice> choices = new ArrayList<>(blocked().toList());
        IntStream.of(graph.successors(state)).forEach(to -> choices.add(new Choice.Edge(to, false)));
        return choices;
    }

    /** A process that can move in the specification may sleep only while another can still wake it. */
    private void requireNoLostSignal() {
        if (IntStream.range(0, pending.length).anyMatch(this::canRun)) {
            return;
        }
        for (int process = 0; process < pending.length; process++) {
            Step step = pending[process];
            if (step != null && step.isAsleep() && canMove(process)) {
                throw new Mismatch("the specification lets process " + processes.name(process)
                        + " go on, but no signal has woken the Java for its " + step);
            }
        }
    }

    private boolean canRun(int process) {
        Step step = pending[process];
        return step != null && step.isFree() && !step.isAsleep() && (step.kind() == Kind.WAKE || canMove(process));
    }

    private boolean isFree(int process) {
        Step step = pending[process];
        return step != null && step.isFree();
    }

    private boolean canMove(int process) {
        return processes.move(state, process).isPresent();
    }
}
