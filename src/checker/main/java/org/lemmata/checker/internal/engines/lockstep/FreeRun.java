package org.lemmata.checker.internal.engines.lockstep;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.internal.base.tla.Value;
import org.lemmata.checker.internal.engines.lockstep.Grain.Join;
import org.lemmata.checker.internal.engines.lockstep.Scheduler.Stop;
import org.lemmata.checker.internal.engines.lockstep.Scheduler.Turn;
import org.lemmata.checker.internal.engines.tlc.Graph;
import org.lemmata.checker.lockstep.LockStepHarness;
import org.lemmata.checker.lockstep.SpecValue;

/** One of the {@link FreeRuns}. While the Java agrees with the path, its states are the specification's, and need no judging. */
final class FreeRun {
    /** How many turns the processes get after the path's end, in which to finish their calls. */
    private static final int EXTRA_TURNS = 150;

    private static final int DETOUR_TURNS = 60;

    /** What all runs share. */
    record Stage(
            Graph graph,
            Processes processes,
            Subject subject,
            LockStepHarness harness,
            Observer observer,
            Marks marks,
            Grain grain,
            Calls calls,
            Lemmas lemmas) {}

    private final Stage stage;
    private final Graph graph;
    private final Processes processes;
    private final List<Integer> path;
    private final Optional<Route.Detour> detour;
    private final HeapMatcher matcher;

    /** What each process's thread is stopped before; null if it is idle. */
    private final @Nullable Step[] pending;

    /** For each process, the place in the path after the call that it made last. */
    private final int[] called;

    /** The place in the path of the state after the present turn. */
    private int turn;

    private int detourTurns;
    private int mover = -1;
    private Step.@Nullable Kind last;

    /** The last place at which the two agreed. */
    private int agreed;

    /** Empty while they still do. */
    private final Map<Value, Value> pc = new LinkedHashMap<>();

    FreeRun(Stage stage, Route route) {
        this.stage = stage;
        this.graph = stage.graph();
        this.processes = stage.processes();
        this.path = route.states();
        this.detour = route.detour();
        this.matcher = new HeapMatcher(
                graph, stage.harness(), new Compared(graph, stage.harness().heap()));
        this.pending = new Step[processes.count()];
        this.called = new int[processes.count()];
    }

    /** Returns null at its end, which is early if the Java throws, or has a state that cannot be read. */
    @Nullable
    Turn after(Stop stop) {
        try {
            if (mover < 0) {
                stage.observer().startPath();
                stage.harness().reset(new PrintedValue(graph.record(path.get(0))));
                matcher.compare(path.get(0));
                return next();
            }
            return stop.thrown() == null ? stopped(stop.step()) : null;
        } catch (RuntimeException | StackOverflowError e) {
            return null;
        }
    }

    private @Nullable Turn stopped(@Nullable Step coming) {
        pending[mover] = coming;
        if (coming != null
                && canTake(coming)
                && Join.of(last, coming.kind()).filter(stage.grain()::joins).isPresent()) {
            return take(coming);
        }
        if (pc.isEmpty() && agrees(coming)) {
            agreed = turn;
        } else {
            judge(coming);
        }
        return next();
    }

    private boolean agrees(@Nullable Step coming) {
        if (turn != agreed + 1 || turn >= path.size()) {
            return false;
        }
        int state = path.get(turn);
        String label = processes.label(state, mover);
        if (processes.isIdle(state, mover) != (coming == null)
                || !(labels(coming).isEmpty() || labels(coming).contains(label))) {
            return false;
        }
        try {
            matcher.compare(state);
            return true;
        } catch (Mismatch differs) {
            return false;
        }
    }

    private void judge(@Nullable Step coming) {
        if (pc.isEmpty()) {
            pc.putAll(((Value.Function) graph.value(path.get(agreed), graph.variable("pc"))).entries());
            stage.lemmas()
                    .start(
                            path.subList(0, agreed + 1).stream()
                                    .map(graph::state)
                                    .toList(),
                            IntStream.rangeClosed(1, agreed)
                                    .mapToObj(this::moverTo)
                                    .toList());
        }
        List<Integer> call = placesOfCall();
        pc.put(processes.value(mover), new Value.Atom('"' + label(coming, path.get(call.get(call.size() - 1))) + '"'));
        List<Integer> models =
                Stream.concat(Stream.of(agreed), call.stream()).map(path::get).toList();
        Map<String, Value> state = new Projection(graph, stage.harness(), matcher, models, madeAt(call)).read();
        state.put("pc", new Value.Function(new LinkedHashMap<>(pc)));
        stage.lemmas().step(mover, state);
    }

    /** Where the steps of the mover's last call lead in the path, up to its return. */
    private List<Integer> placesOfCall() {
        List<Integer> places = new ArrayList<>();
        for (int place = called[mover]; place < path.size(); place++) {
            if (moverTo(place) == mover) {
                places.add(place);
                if (processes.isIdle(path.get(place), mover)) {
                    break;
                }
            }
        }
        return places;
    }

    private Set<Value> madeAt(List<Integer> places) {
        Set<Value> made = new LinkedHashSet<>();
        for (int place : places) {
            nodesAt(place).stream()
                    .filter(name -> !nodesAt(place - 1).contains(name))
                    .forEach(made::add);
        }
        return made;
    }

    private Set<Value> nodesAt(int place) {
        String heap = stage.harness().heap();
        return heap.isEmpty()
                ? Set.of()
                : ((Value.Function) graph.value(path.get(place), graph.variable(heap)))
                        .entries()
                        .keySet();
    }

    /** @param end the state after the last step that the path has of the mover's call */
    private String label(@Nullable Step coming, int end) {
        if (coming == null) {
            return processes.label(processes.isIdle(end, mover) ? end : path.get(0), mover);
        }
        return labels(coming).size() == 1
                ? labels(coming).get(0)
                : coming.access().place();
    }

    private List<String> labels(@Nullable Step step) {
        return step == null || step.kind() != Step.Kind.MEMORY
                ? List.of()
                : stage.marks().on(step.access()).stream()
                        .filter(processes::isLabel)
                        .toList();
    }

    private @Nullable Turn next() {
        if (detour.isPresent() && detour.get().place() == turn && detourTurns++ < DETOUR_TURNS) {
            mover = detour.get().process();
            Step step = pending[mover];
            // Java may wake a thread without a signal.
            if (step != null && step.isFree()) {
                stage.observer().startStep(false);
                return take(step);
            }
        }
        while (++turn < path.size() + (pc.isEmpty() ? 0 : EXTRA_TURNS)) {
            mover = turn < path.size() ? moverTo(turn) : turn % processes.count();
            Step step = pending[mover];
            OptionalInt call = step == null ? nextCall() : OptionalInt.empty();
            if (call.isPresent()) {
                return call(call.getAsInt());
            } else if (step != null && (pc.isEmpty() ? step.isFree() : canTake(step))) {
                stage.observer().startStep(false);
                return take(step);
            }
        }
        return null;
    }

    /** If callers must wait for the specification, no call is known to be allowed once the Java has left it. */
    private OptionalInt nextCall() {
        return IntStream.range(called[mover] + 1, Math.min(turn + 1, path.size()))
                .filter(place -> moverTo(place) == mover && processes.isIdle(path.get(place - 1), mover))
                .filter(place -> pc.isEmpty() || !stage.subject().callersWait())
                .findFirst();
    }

    private Turn call(int place) {
        called[mover] = place;
        last = null;
        stage.observer().startStep(false);
        SpecValue after = stage.calls().after(path.get(place - 1), path.get(place));
        return new Turn(mover, stage.harness().operation(processes.name(mover), after));
    }

    private Turn take(Step step) {
        last = step.kind();
        return new Turn(mover, null);
    }

    private static boolean canTake(Step step) {
        return step.isFree() && !step.isAsleep();
    }

    private int moverTo(int place) {
        return processes.mover(path.get(place - 1), path.get(place));
    }
}
