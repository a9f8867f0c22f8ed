package org.lemmata.checker.internal.engines.lockstep;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.internal.base.instrument.Access;
import org.lemmata.checker.internal.engines.lockstep.Scheduler.Stop;
import org.lemmata.checker.internal.engines.lockstep.Scheduler.Turn;
import org.lemmata.checker.lockstep.LockStepHarness;

/** Takes the Java along the paths that cover a graph, and holds it to the specification after every step. */
final class Driver implements Scheduler.Script {
    /** A blocked thread must come back to the same access within so many. */
    private static final int LONGEST_SPIN = 16;

    private static final int STEPS_SHOWN = 25;

    private final Graph graph;
    private final Processes processes;
    private final EdgeCover cover;
    private final LockStepHarness harness;
    private final Marks marks;
    private final Observer observer;
    private final Compared compared;
    private final BitSet visited = new BitSet();

    /** The access before which each process's thread is stopped; null if it is idle. */
    private final @Nullable Access[] next;

    private final List<Move> path = new ArrayList<>();
    private final Deque<Integer> blocked = new ArrayDeque<>();
    private @Nullable HeapMatcher matcher;
    private @Nullable Move move;
    private int state = EdgeCover.END;
    private long steps;

    /** A step of the specification or, if it stays where it is, the so-manyth access of a process that is blocked. */
    private record Move(
            int process, int from, int to, @Nullable Access access, int spins) {}

    Driver(
            Graph graph,
            Processes processes,
            LockStepHarness harness,
            Marks marks,
            Observer observer,
            Compared compared) {
        this.graph = graph;
        this.processes = processes;
        this.cover = new EdgeCover(graph);
        this.harness = harness;
        this.marks = marks;
        this.observer = observer;
        this.compared = compared;
        this.next = new Access[processes.count()];
    }

    long steps() {
        return steps;
    }

    long covered() {
        return cover.covered();
    }

    @Override
    public @Nullable Turn after(Stop stop) {
        if (move != null) {
            judge(move, stop);
            if (move.spins() > 0 && !requireNonNull(move.access()).equals(stop.access())) {
                return begin(new Move(move.process(), state, state, move.access(), move.spins() + 1));
            }
            arriveAt(move.to());
        }
        while (true) {
            if (!blocked.isEmpty()) {
                int process = blocked.remove();
                return begin(new Move(process, state, state, next[process], 1));
            }
            int successor = state == EdgeCover.END ? EdgeCover.END : cover.after(state);
            if (successor != EdgeCover.END) {
                int process = processes.mover(state, successor);
                return begin(new Move(process, state, successor, next[process], 0));
            }
            if (!startPath()) {
                return null;
            }
        }
    }

    private boolean startPath() {
        int start = cover.start();
        if (start == EdgeCover.END) {
            return false;
        }
        move = null;
        path.clear();
        Arrays.fill(next, null);
        observer.startPath();
        harness.reset(new PrintedValue(graph.record(start)));
        matcher = new HeapMatcher(graph, harness, compared);
        matcher.compare(start);
        arriveAt(start);
        return true;
    }

    private void arriveAt(int reached) {
        state = reached;
        if (!visited.get(state) && graph.isExpanded(state)) {
            visited.set(state);
            IntStream.range(0, processes.count())
                    .filter(process -> next[process] != null)
                    .filter(process -> IntStream.of(graph.successors(state))
                            .noneMatch(to -> processes.mover(state, to) == process))
                    .forEach(blocked::add);
        }
    }

    private Turn begin(Move chosen) {
        move = chosen;
        path.add(chosen);
        steps++;
        if (chosen.access() == null) {
            return new Turn(
                    chosen.process(),
                    harness.operation(processes.name(chosen.process()), new PrintedValue(graph.record(chosen.to()))));
        }
        return new Turn(chosen.process(), null);
    }

    private void judge(Move made, Stop stop) {
        if (stop.thrown() instanceof LinkageError || stop.thrown() instanceof OutOfMemoryError) {
            throw (Error) stop.thrown();
        }
        if (stop.thrown() != null) {
            throw new Mismatch("the Java threw " + stop.thrown()
                    + Stream.of(stop.thrown().getStackTrace())
                            .limit(3)
                            .map(frame -> "\n  at " + frame)
                            .collect(joining()));
        }
        Access coming = stop.access();
        next[made.process()] = coming;
        judgeControl(made, coming);
        requireNonNull(matcher).compare(made.to());
    }

    private void judgeControl(Move made, @Nullable Access coming) {
        String label = processes.label(made.to(), made.process());
        if (made.spins() > 0) {
            if (coming == null || made.spins() > LONGEST_SPIN) {
                throw new Mismatch("the specification is blocked, but the Java went on");
            }
        } else if (coming == null) {
            if (!processes.isIdle(made.to(), made.process())) {
                throw new Mismatch("the Java returned, but the specification goes on to " + label);
            }
        } else if (processes.isIdle(made.to(), made.process())) {
            throw new Mismatch("the specification returned, but the Java goes on to a " + coming);
        } else {
            List<String> marked = marks.on(coming);
            if (!marked.contains(label) && marked.stream().anyMatch(processes::isLabel)) {
                throw new Mismatch("the specification goes on to " + label + ", but the Java to "
                        + String.join(" or ", marked) + ", a " + coming);
            }
        }
    }

    /** Says at which step a mismatch was found, and how the path got there. */
    String explain(Mismatch mismatch) {
        if (move == null) {
            return "In the initial state, " + mismatch.getMessage();
        }
        int first = Math.max(0, path.size() - STEPS_SHOWN);
        return "After step " + processes.label(move.from(), move.process()) + " of process "
                + processes.name(move.process())
                + " (" + describe(move) + "), " + mismatch.getMessage() + "\n"
                + IntStream.range(first, path.size())
                        .mapToObj(i -> String.format(
                                "%4d  %-7s  %-16s  %s",
                                i + 1,
                                processes.name(path.get(i).process()),
                                processes.label(path.get(i).from(), path.get(i).process()),
                                describe(path.get(i))))
                        .collect(joining(
                                "\n",
                                String.format("%4s  %-7s  %-16s  %s\n", "#", "process", "step", "in the Java"),
                                ""));
    }

    private static String describe(Move made) {
        return made.access() == null ? "the call" : (made.spins() > 0 ? "blocked: " : "") + made.access();
    }
}
