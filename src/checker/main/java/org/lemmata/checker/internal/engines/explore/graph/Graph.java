package org.lemmata.checker.internal.engines.explore.graph;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.internal.engines.explore.vm.Location;
import org.lemmata.checker.internal.engines.explore.vm.Mode;
import org.lemmata.checker.internal.engines.explore.vm.Step;
import org.lemmata.checker.internal.engines.explore.vm.World;

/** An execution, which the search extends and cuts back in place. Its last thread starts when all the others are done. */
public final class Graph {
    private static final int[] ONE_WAY = {0};
    private static final int[] TWO_WAYS = {0, 1};

    public final MemoryModel memory;
    private final World world;
    private final List<Step> firstSteps;
    private final List<List<Event>> threads = new ArrayList<>();

    public Graph(MemoryModel memory, World world, List<Step> firstSteps) {
        this.memory = memory;
        this.world = world;
        this.firstSteps = firstSteps;
        firstSteps.forEach(any -> threads.add(new ArrayList<>()));
    }

    public int threadCount() {
        return threads.size();
    }

    List<Event> events(int thread) {
        return threads.get(thread);
    }

    Stream<Event> events() {
        return threads.stream().flatMap(List::stream);
    }

    /** The view of everything. */
    public int[] whole() {
        return threads.stream().mapToInt(List::size).toArray();
    }

    /** The view of what leads to a thread's next step. */
    public int[] causesOfNext(int thread) {
        Event last = last(thread);
        return last != null ? last.causes : outset(thread);
    }

    /** The view of what leads to two accesses, with the whole of any update that one begins. */
    public int[] causesOf(Event one, Event other) {
        return Views.join(completed(one).causes, completed(other).causes);
    }

    private Event completed(Event access) {
        List<Event> own = threads.get(access.thread);
        return access.startsUpdate() && access.index + 1 < own.size() ? own.get(access.index + 1) : access;
    }

    @Nullable
    Event last(int thread) {
        List<Event> events = threads.get(thread);
        return events.isEmpty() ? null : events.get(events.size() - 1);
    }

    public Step pending(int thread) {
        Event last = last(thread);
        return last == null ? firstSteps.get(thread) : last.next();
    }

    /** Whether its next step is one that can be added. */
    boolean canGoOn(int thread) {
        for (int other = 0; thread == threads.size() - 1 && other < thread; other++) {
            if (!(pending(other) instanceof Step.Done)) {
                return false;
            }
        }
        Step step = pending(thread);
        return !(step instanceof Step.Done
                || step instanceof Step.Blocked
                || step instanceof Step.Stopped
                || step instanceof Step.Failed);
    }

    boolean isIncoherent(Mode readMode) {
        return readMode == Mode.PLAIN && memory == MemoryModel.JAVA;
    }

    History historyOf(Location location) {
        if (location.history instanceof History known && known.graph.equals(this)) {
            return known;
        }
        History history = new History(this, location);
        location.history = history;
        return history;
    }

    @Nullable
    Object valueOf(Event write) {
        return write.thread == Event.INITIAL ? world.valueOf(requireNonNull(write.history).location) : write.value;
    }

    /**
     * The ways in which a thread's next step can be added, as far as coherence and atomicity go, with the most usual first.
     * For a read that is the place of its write, and for a write its own. For a choice, 1 is the unusual way.
     */
    int[] ways(int thread) {
        Step step = pending(thread);
        if (step instanceof Step.Read read) {
            History history = historyOf(read.location());
            return history.writes.size() == 1 ? ONE_WAY : sources(history, read.mode(), requireNonNull(last(thread)));
        } else if (step instanceof Step.Write write) {
            return places(historyOf(write.location()), write.completesUpdate(), requireNonNull(last(thread)));
        }
        return step instanceof Step.Choice ? TWO_WAYS : ONE_WAY;
    }

    private int[] sources(History history, Mode mode, Event previous) {
        int[] view = FinalFields.visible(this, previous, history);
        boolean incoherent = isIncoherent(mode);
        int floor = incoherent ? history.lastWriteIn(view) : history.floor(view);
        int[] ways = new int[history.writes.size()];
        int count = 0;
        for (int place = ways.length - 1; place >= (incoherent ? 0 : floor); place--) {
            if (place >= floor || !history.writes.get(place).isIn(view)) {
                ways[count++] = place;
            }
        }
        return Arrays.copyOf(ways, count);
    }

    private static int[] places(History history, boolean completesUpdate, Event previous) {
        int end = history.writes.size();
        int lowest = 1 + (completesUpdate ? previous.write().place : history.floor(previous.before));
        int highest = completesUpdate ? lowest : end;
        int[] ways = new int[highest - lowest + 1];
        int count = 0;
        for (int place = highest; place >= lowest; place--) {
            if (place == end || !history.writes.get(place).completesUpdate()) {
                ways[count++] = place;
            }
        }
        return count == ways.length ? ways : Arrays.copyOf(ways, count);
    }

    /** Adds a thread's next step, in one of its {@link #ways}. */
    Event add(int thread, int way, long stamp) {
        Step step = pending(thread);
        Event previous = last(thread);
        int index = threads.get(thread).size();
        Event event = new Event(thread, index, step, modeOf(step), stamp);
        event.before = Views.with(previous != null ? previous.before : outset(thread), thread, index + 1);
        event.causes = Views.with(causesOfNext(thread), thread, index + 1);
        event.acquirable = previous != null ? previous.acquirable : event.before;
        if (previous != null) {
            event.released = previous.released;
            event.guarantees = previous.guarantees;
        }
        if (step instanceof Step.Read read) {
            read(event, historyOf(read.location()), way, requireNonNull(previous));
        } else if (step instanceof Step.Write write) {
            event.history = historyOf(write.location());
            event.place = way;
            event.value = write.value();
            int[] own = event.mode.releases() ? event.before : event.released;
            int[] inherited = write.completesUpdate() ? requireNonNull(previous).write().message : null;
            event.message = own == null ? inherited : Views.join(own, inherited);
        } else if (step instanceof Step.Fence) {
            event.before = event.mode.acquires() ? Views.join(event.before, event.acquirable) : event.before;
            event.released = event.mode.releases() ? event.before : event.released;
        } else if (step instanceof Step.Choice) {
            event.value = way == 1;
        }
        restore(event);
        return event;
    }

    private void read(Event event, History history, int place, Event previous) {
        Event source = history.writes.get(place);
        event.history = history;
        event.source = source;
        event.value = valueOf(source);
        if (source.thread != Event.INITIAL) {
            event.causes = Views.join(event.causes, source.causes);
            if (event.mode.acquires()) {
                event.before = Views.join(event.before, source.message);
            } else {
                event.acquirable = Views.join(event.acquirable, source.message);
            }
        }
        event.guarantees = FinalFields.after(this, previous, event);
    }

    private static Mode modeOf(Step step) {
        if (step instanceof Step.Read read) {
            return read.mode();
        } else if (step instanceof Step.Write write) {
            return write.mode();
        }
        return step instanceof Step.Fence fence ? fence.mode() : Mode.OPAQUE;
    }

    private int[] outset(int thread) {
        return thread == threads.size() - 1 ? whole() : new int[threads.size()];
    }

    Event removeLast(int thread) {
        Event event = threads.get(thread).remove(threads.get(thread).size() - 1);
        if (event.history != null) {
            event.history.remove(event);
        }
        return event;
    }

    /** Puts back the event that was removed last. */
    void restore(Event event) {
        threads.get(event.thread).add(event);
        if (event.history != null) {
            event.history.add(event);
        }
    }
}
