package org.lemmata.checker.internal.engines.lockstep;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.internal.base.instrument.Access;
import org.lemmata.checker.internal.base.instrument.LockRef;
import org.lemmata.checker.internal.base.instrument.LockRef.Mode;
import org.lemmata.checker.internal.base.instrument.Site.Place;
import org.lemmata.checker.internal.base.instrument.Synchroniser;
import org.lemmata.checker.internal.engines.lockstep.Scheduler.Worker;
import org.lemmata.checker.internal.engines.lockstep.Step.Kind;

/**
 * Who holds which lock, and who waits, on one path. Only the algorithm's uses of a lock are steps. Any other code gets a lock
 * at once, so that a harness can read the state through synchronized methods.
 */
final class Locks implements Synchroniser {
    /** Stands for a process when no operation is running. */
    private static final int NOBODY = -1;

    private final Referee referee;
    private final Doubts doubts;
    private final Races races;
    private final Map<Object, State> monitors = Collections.synchronizedMap(new IdentityHashMap<>());
    private final Map<Object, State> others = Collections.synchronizedMap(new IdentityHashMap<>());
    private final BitSet permits = new BitSet();
    private @Nullable Access look;

    interface Referee {
        /** The current thread, if what it is about to do to this object is a step. */
        @Nullable
        Worker stepping(Place place, Object target);
    }

    private static final class State {
        /** How many times each process holds it. */
        final Map<Integer, Integer> exclusive = new ConcurrentHashMap<>();

        final Map<Integer, Integer> shared = new ConcurrentHashMap<>();

        /** For each condition, the processes that no signal has reached. */
        private final IdentityHashMap<Object, Deque<Integer>> waiting = new IdentityHashMap<>();

        Map<Integer, Integer> holders(LockRef lock) {
            return lock.mode() == Mode.SHARED ? shared : exclusive;
        }

        Deque<Integer> waitingFor(Object condition) {
            return waiting.computeIfAbsent(condition, unused -> new ArrayDeque<>());
        }

        boolean isHeldBy(int process, LockRef lock) {
            return exclusive.containsKey(process) || holders(lock).containsKey(process);
        }

        boolean isFree(LockRef lock) {
            return exclusive.isEmpty() && (lock.mode() == Mode.SHARED || shared.isEmpty());
        }

        boolean isHeld() {
            return !exclusive.isEmpty() || !shared.isEmpty();
        }
    }

    Locks(Referee referee, Doubts doubts, Races races) {
        this.referee = referee;
        this.doubts = doubts;
        this.races = races;
    }

    void clear() {
        monitors.clear();
        others.clear();
        permits.clear();
    }

    boolean isAnyHeld() {
        return states().anyMatch(State::isHeld);
    }

    /** How many locks a process has. */
    int heldBy(int process) {
        return (int) states().filter(state -> state.exclusive.containsKey(process) || state.shared.containsKey(process))
                .count();
    }

    /** Equal on two paths if the same processes wait for signals, in the same order, and the same have permits. */
    Object sleepers() {
        return List.of(
                permits.clone(),
                states().flatMap(state -> state.waiting.values().stream())
                        .filter(queue -> !queue.isEmpty())
                        .map(List::copyOf)
                        .collect(Collectors.toSet()));
    }

    private Stream<State> states() {
        return Stream.concat(monitors.values().stream(), others.values().stream());
    }

    /** A step, on any path so far, that can tell whether another process has a lock. */
    @Nullable
    Access look() {
        return look;
    }

    @Override
    public void acquire(Place place, LockRef lock) {
        State state = state(lock);
        Worker worker = referee.stepping(place, lock.identity());
        if (worker != null && !state.isHeldBy(worker.process, lock)) {
            worker.stopBefore(new Step(place.access(), Kind.ACQUIRE, () -> state.isFree(lock), () -> true));
        }
        take(worker, lock, 1);
    }

    @Override
    public boolean tryAcquire(Place place, LockRef lock) {
        Worker worker = looking(place, lock);
        boolean succeeds = state(lock).isFree(lock) || state(lock).isHeldBy(current(), lock);
        if (succeeds) {
            take(worker, lock, 1);
        }
        return succeeds;
    }

    @Override
    public boolean isLocked(Place place, LockRef lock) {
        Worker worker = looking(place, lock);
        if (worker != null) {
            races.locked(worker.process, state(lock), false);
        }
        return state(lock).isHeld();
    }

    private @Nullable Worker looking(Place place, LockRef lock) {
        Worker worker = referee.stepping(place, lock.identity());
        if (worker != null) {
            look = place.access();
            worker.stopBefore(new Step(place.access(), Kind.MEMORY));
        }
        return worker;
    }

    private void take(@Nullable Worker worker, LockRef lock, int times) {
        if (!isAbandoning()) {
            state(lock).holders(lock).merge(current(), times, Integer::sum);
        }
        if (worker != null) {
            races.locked(worker.process, state(lock), lock.mode() == Mode.SHARED);
        }
    }

    /** An operation that is being abandoned held its locks on an earlier path. */
    @Override
    public void release(Place place, LockRef lock) {
        if (isAbandoning()) {
            return;
        }
        int holds = holds(lock);
        if (holds == 0) {
            throw new IllegalMonitorStateException("The thread does not hold the lock");
        }
        Worker worker = referee.stepping(place, lock.identity());
        if (holds > 1) {
            state(lock).holders(lock).put(current(), holds - 1);
        } else {
            letGo(worker, place, lock);
        }
    }

    private void letGo(@Nullable Worker worker, Place place, LockRef lock) {
        if (worker != null) {
            worker.stopBefore(new Step(place.access(), Kind.RELEASE));
            races.unlocked(worker.process, state(lock), lock.mode() == Mode.SHARED);
            worker.publications++;
        }
        state(lock).holders(lock).remove(current());
    }

    @Override
    public int holds(LockRef lock) {
        return state(lock).holders(lock).getOrDefault(current(), 0);
    }

    /** Where that is no step, it returns at once, as any wait may. */
    @Override
    public void await(Place place, LockRef lock, Object condition, boolean timed) {
        Worker worker = referee.stepping(place, lock.identity());
        if (worker == null) {
            return;
        }
        if (timed) {
            doubts.note(place, "may run out of time, which is not tried");
        }
        int holds = holds(lock);
        letGo(worker, place, lock);
        State state = state(lock);
        Deque<Integer> waiting = state.waitingFor(condition);
        waiting.add(worker.process);
        worker.stopBefore(new Step(
                returnFrom(place), Kind.WAKE, () -> state.isFree(lock), () -> !waiting.contains(worker.process)));
        waiting.remove(worker.process);
        take(worker, lock, holds);
    }

    @Override
    public int waiters(LockRef lock, Object condition) {
        return state(lock).waitingFor(condition).size();
    }

    /** A condition wakes the thread that has waited longest, but a monitor may wake any. */
    @Override
    public void signal(Place place, LockRef lock, Object condition, boolean all) {
        Worker worker = referee.stepping(place, lock.identity());
        if (worker != null) {
            worker.stopBefore(new Step(place.access(), Kind.SIGNAL));
        }
        Deque<Integer> waiting = state(lock).waitingFor(condition);
        if (all) {
            waiting.clear();
        } else if (waiting.poll() != null && !waiting.isEmpty() && lock.mode() == Mode.MONITOR) {
            doubts.note(place, "wakes one of several threads, and not every choice is tried");
        }
    }

    @Override
    public void park(Place place) {
        Worker worker = referee.stepping(place, Thread.currentThread());
        if (worker != null) {
            worker.stopBefore(new Step(returnFrom(place), Kind.WAKE, () -> true, () -> permits.get(worker.process)));
        }
        parkBriefly();
    }

    @Override
    public void parkBriefly() {
        if (current() != NOBODY) {
            permits.clear(current());
        }
    }

    @Override
    public void unpark(Place place, Thread thread) {
        Worker worker = referee.stepping(place, thread);
        if (worker != null) {
            worker.stopBefore(new Step(place.access(), Kind.SIGNAL));
        }
        if (thread instanceof Worker parked) {
            permits.set(parked.process);
        } else {
            doubts.note(place, "is of a thread that is no process's");
        }
    }

    private static Access returnFrom(Place place) {
        Access call = place.access();
        return new Access(call.file(), call.line(), "return from " + call.what());
    }

    private State state(LockRef lock) {
        return (lock.mode() == Mode.MONITOR ? monitors : others)
                .computeIfAbsent(lock.identity(), unused -> new State());
    }

    private static int current() {
        return Thread.currentThread() instanceof Worker worker && worker.isOperating() ? worker.process : NOBODY;
    }

    private static boolean isAbandoning() {
        return Thread.currentThread() instanceof Worker worker && worker.isOperating() && worker.isAbandoning();
    }
}
