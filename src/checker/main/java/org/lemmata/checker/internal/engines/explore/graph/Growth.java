package org.lemmata.checker.internal.engines.explore.graph;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.lemmata.checker.internal.engines.explore.vm.Mode;
import org.lemmata.checker.internal.engines.explore.vm.Program;
import org.lemmata.checker.internal.engines.explore.vm.Site;
import org.lemmata.checker.internal.engines.explore.vm.Step;

/** Adds events to a graph, if the memory model allows them, and tells an observer what comes of that. */
final class Growth {
    /** Whether an event is possible, and if so whether sequential consistency would have allowed it too. */
    enum Fit {
        IMPOSSIBLE,
        WEAK,
        SEQUENTIAL
    }

    private final Graph graph;
    private final Program program;
    private final Observer observer;

    Growth(Graph graph, Program program, Observer observer) {
        this.graph = graph;
        this.program = program;
        this.observer = observer;
    }

    /** For the event that was added last, to a graph that was possible without it. */
    Fit fit(Event event) {
        if (event.history == null || event.write().equals(event.history.last())) {
            return Fit.SEQUENTIAL;
        }
        boolean java = graph.memory == MemoryModel.JAVA;
        if (Paths.isOnCycle(graph, event, java)) {
            return Fit.IMPOSSIBLE;
        } else if (!java || !Paths.isOnCycle(graph, event, false)) {
            return Fit.SEQUENTIAL;
        }
        return new VolatileOrder(graph, each -> each.before).exists() ? Fit.WEAK : Fit.IMPOSSIBLE;
    }

    /** Looks for a race of an event that fits, and for a failure just after it. */
    void inspect(Event event) {
        History history = event.history;
        // An update's read may yet turn out to be impossible. Its write has all of its races.
        if (history != null && history.writes.size() > 1 && !event.startsUpdate()) {
            int[] view = event.isWrite()
                    ? event.before
                    : Views.join(
                            event.before,
                            FinalFields.visible(
                                    graph, graph.events(event.thread).get(event.index - 1), history));
            findRace(event, history.writes, view);
            if (event.isWrite()) {
                findRace(event, history.reads, view);
            }
        }
        if (event.next() instanceof Step.Failed failed) {
            observer.failed(event.thread, failed.message());
        } else if (event.next() instanceof Step.Stopped stopped) {
            observer.missed(stopped.reason());
        }
    }

    private void findRace(Event event, List<Event> others, int[] view) {
        for (int i = 0; i < others.size(); i++) {
            Event other = others.get(i);
            if ((event.mode == Mode.PLAIN || other.mode == Mode.PLAIN)
                    && !other.isIn(view)
                    && !event.isIn(other.before)
                    && observer.minds(requireNonNull(event.history).location)) {
                observer.raced(other, event);
                return;
            }
        }
    }

    /** For a graph in which no thread can go on. If one is blocked only for now, other graphs show what follows. */
    void finish(boolean mayBeWeak) {
        boolean complete = true;
        boolean stuck = true;
        Optional<Site> takesTurns = Optional.empty();
        for (int thread = 0; thread < graph.threadCount(); thread++) {
            Step step = graph.pending(thread);
            if (step instanceof Step.Blocked blocked) {
                complete = false;
                stuck &= Spins.isForEver(graph, thread, blocked);
                if (Spins.awaitsSpinningOwner(graph, thread)) {
                    // It gets its turn, in other graphs. If it then spins too, all of those end as this one does.
                    stuck &= blocked.thread().isInLoop();
                    takesTurns = Optional.of(blocked.thread().site());
                }
                Spins.lockTaken(graph, thread, blocked)
                        .filter(program::isPolled)
                        .findFirst()
                        .ifPresent(lock -> observer.missed("a tryLock that fails because a spin keeps taking the lock ("
                                + blocked.thread().site() + ")"));
            } else if (step instanceof Step.Stopped || step instanceof Step.Failed) {
                return;
            }
        }
        if (complete) {
            observer.completed(mayBeWeak);
        } else if (stuck && takesTurns.isPresent()) {
            observer.missed("whether loops that take turns at a lock ever end (" + takesTurns.get() + ")");
        } else if (stuck) {
            observer.stuck(mayBeWeak);
        }
    }
}
