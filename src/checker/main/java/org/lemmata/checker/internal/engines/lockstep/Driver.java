package org.lemmata.checker.internal.engines.lockstep;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.internal.base.instrument.Access;
import org.lemmata.checker.internal.engines.lockstep.Grain.Join;
import org.lemmata.checker.internal.engines.lockstep.Scheduler.Stop;
import org.lemmata.checker.internal.engines.lockstep.Scheduler.Turn;
import org.lemmata.checker.internal.engines.lockstep.Step.Kind;
import org.lemmata.checker.internal.engines.lockstep.Trail.Move;
import org.lemmata.checker.internal.engines.tlc.Graph;
import org.lemmata.checker.lockstep.LockStepHarness;

/** Takes the Java along the paths that cover a graph, and holds it to the specification after every step. */
final class Driver implements Scheduler.Script {
    private static final int LONG_SPIN = 100;

    private final Graph graph;
    private final Processes processes;
    private final Itinerary itinerary;
    private final LockStepHarness harness;
    private final Calls calls;
    private final Marks marks;
    private final Observer observer;
    private final Doubts doubts;
    private final Compared compared;
    private final Grain grain;
    private final boolean callersWait;
    private final Optional<Accesses> accesses;
    private final Trail trail;
    private final Set<List<Object>> spun = new HashSet<>();
    private @Nullable HeapMatcher matcher;
    private @Nullable Move move;
    private boolean isHeldBack;
    private boolean isRepeat;
    private long steps;
    private boolean anyJoin;

    Driver(
            Graph graph,
            Processes processes,
            Subject subject,
            LockStepHarness harness,
            Calls calls,
            Observer observer,
            Compared compared,
            Grain grain) {
        this.graph = graph;
        this.processes = processes;
        this.harness = harness;
        this.calls = calls;
        this.marks = new Marks(subject.roots());
        this.observer = observer;
        this.doubts = observer.doubts();
        this.compared = compared;
        this.grain = grain;
        this.callersWait = subject.callersWait();
        this.itinerary = new Itinerary(graph, processes, observer, callersWait);
        this.accesses = Accesses.of(graph, processes, harness.heap());
        this.trail = new Trail(processes);
    }

    long steps() {
        return steps;
    }

    long covered() {
        return itinerary.covered();
    }

    Route route() {
        return trail.route();
    }

    /** Says at which step a mismatch was found, and how the path got there. */
    String explain(Mismatch mismatch) {
        boolean mayBeOneStep =
                mismatch instanceof Mismatch.OfControl && !itinerary.anyWait() && processes.callsAreOneStep();
        return trail.explain(mismatch) + (mayBeOneStep ? "\n" + Processes.OTHER_WAY : "");
    }

    @Override
    public @Nullable Turn after(Stop stop) {
        Move made = move;
        if (made == null) {
            return choose();
        }
        Step coming = stop.step();
        if (isHeldBack) {
            if (coming == null || coming.isFree()) {
                itinerary.doubtHeldBackCall(made.process());
            }
            return choose();
        }
        observer.raceJudge().requireNoFailure();
        requireNoThrow(stop.thrown());
        itinerary.stopped(made.process(), coming);
        if (coming != null && joins(made, coming)) {
            return take(made, coming);
        }
        Probe probe = made.probe();
        boolean again = probe != null && probe.goesOn(made.steps(), coming);
        if (probe == null) {
            judgeControl(made, coming);
        }
        // What a repeat leaves wrong is seen at the path's next new edge.
        if (!isRepeat) {
            requireNonNull(matcher).compare(made.to());
        } else if (compared.differ(made.from(), made.to())) {
            requireNonNull(matcher).catchUp(made.to());
        }
        if (again) {
            return begin(made.process(), made.to(), probe);
        }
        if (probe == null) {
            requireAccess(made);
            itinerary.arriveAt(made.to());
        }
        return choose();
    }

    private @Nullable Turn choose() {
        Choice choice = itinerary.next();
        while (choice instanceof Choice.Start start) {
            startPath(start.state());
            choice = itinerary.next();
        }
        isHeldBack = choice instanceof Choice.HeldBack;
        isRepeat = choice instanceof Choice.Edge edge && edge.isRepeat();
        if (choice instanceof Choice.Edge edge) {
            return begin(processes.mover(itinerary.state(), edge.to()), edge.to(), null);
        } else if (choice instanceof Choice.HeldBack call) {
            return begin(call.process(), call.to(), null);
        } else if (choice instanceof Choice.Blocked blocked) {
            Step step = requireNonNull(itinerary.pending(blocked.process()));
            // A spin that gives up after a few rounds would pass a single one.
            int rounds = spun.add(List.of(step.access(), blocked.process())) ? LONG_SPIN : 1;
            Probe probe = new Probe(step, rounds, () -> observer.locks().heldBy(blocked.process()), doubts);
            return begin(blocked.process(), itinerary.state(), probe);
        }
        doubtLooksAtLocks();
        return null;
    }

    private void startPath(int start) {
        move = null;
        trail.startAt(start);
        observer.startPath();
        accesses.ifPresent(Accesses::startPath);
        harness.reset(new PrintedValue(graph.record(start)));
        matcher = new HeapMatcher(graph, harness, compared);
        matcher.compare(start);
        itinerary.startAt(start);
    }

    private Turn begin(int process, int to, @Nullable Probe probe) {
        Step step = itinerary.pending(process);
        Move chosen = new Move(process, itinerary.state(), to, step == null, probe, new ArrayList<>(1));
        move = chosen;
        trail.add(chosen);
        steps++;
        observer.startStep(step == null && callersWait);
        return step == null
                ? new Turn(process, harness.operation(processes.name(process), calls.after(chosen.from(), to)))
                : take(chosen, step);
    }

    private Turn take(Move making, Step step) {
        boolean isJoined = making.isCall() || !making.steps().isEmpty();
        making.steps().add(step);
        if (!step.isFree()) {
            throw new Mismatch("the specification has moved, but the Java is blocked, since the lock is held");
        }
        if (isJoined && making.probe() == null) {
            requireMark(step, processes.label(making.from(), making.process()));
        }
        anyJoin |= isJoined;
        return new Turn(making.process(), null);
    }

    /** A blocked process takes no step of the specification, so its moves are as long as they can be. */
    private boolean joins(Move making, Step coming) {
        return Join.of(making.last(), coming.kind())
                .filter(join -> making.probe() != null || grain.joins(join))
                .isPresent();
    }

    private static void requireNoThrow(@Nullable Throwable thrown) {
        if (thrown instanceof LinkageError || thrown instanceof OutOfMemoryError) {
            throw (Error) thrown;
        }
        if (thrown != null) {
            throw new Mismatch("the Java threw " + thrown
                    + Stream.of(thrown.getStackTrace())
                            .filter(frame ->
                                    !frame.getClassName().matches("(org.lemmata.checker|java.lang.invoke)\\..*"))
                            .limit(3)
                            .map(frame -> "\n  at " + frame)
                            .collect(joining()));
        }
    }

    private void judgeControl(Move made, @Nullable Step coming) {
        String label = processes.label(made.to(), made.process());
        boolean isIdle = processes.isIdle(made.to(), made.process());
        if (coming == null) {
            if (!isIdle) {
                throw new Mismatch.OfControl("the Java returned, but the specification goes on to " + label);
            }
        } else if (isIdle) {
            throw new Mismatch.OfControl("the specification returned, but the Java goes on to a " + coming);
        } else {
            requireMark(coming, label);
        }
    }

    /** This comes last, since a difference in the data says more. */
    private void requireAccess(Move made) {
        if (accesses.isPresent() && !made.isCall()) {
            accesses.get().require(made.from(), made.process(), made.steps(), requireNonNull(matcher));
        }
    }

    /** A monitor has no line of its own, so only accesses to memory are held to the comments. */
    private void requireMark(Step step, String label) {
        List<String> marked = step.kind() == Kind.MEMORY ? marks.on(step.access()) : List.of();
        if (!marked.contains(label) && marked.stream().anyMatch(processes::isLabel)) {
            throw new Mismatch.OfControl("the specification goes on to " + label + ", but the Java to "
                    + String.join(" or ", marked) + ", a " + step);
        }
    }

    private void doubtLooksAtLocks() {
        Access look = observer.locks().look();
        if (anyJoin && look != null) {
            doubts.note(look, "could find a lock held in the middle of a step");
        }
    }
}
