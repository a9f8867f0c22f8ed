package org.lemmata.checker.internal.engines.explore.graph;

import java.util.ArrayList;
import java.util.List;
import org.lemmata.checker.internal.engines.explore.vm.Location;
import org.lemmata.checker.internal.engines.explore.vm.Mode;

/** The accesses of one location. */
final class History {
    final Graph graph;
    final Location location;

    /** In their order, with the initial value first. */
    final List<Event> writes = new ArrayList<>();

    final List<Event> reads = new ArrayList<>();

    History(Graph graph, Location location) {
        this.graph = graph;
        this.location = location;
        Event initial = new Event(Event.INITIAL, 0, null, Mode.OPAQUE, 0);
        initial.history = this;
        writes.add(initial);
    }

    Event last() {
        return writes.get(writes.size() - 1);
    }

    void add(Event event) {
        if (event.isRead()) {
            reads.add(event);
        } else {
            writes.add(event.place, event);
            renumber(event.place);
        }
    }

    void remove(Event event) {
        if (event.isRead()) {
            reads.remove(reads.lastIndexOf(event));
        } else {
            writes.remove(event.place);
            renumber(event.place);
        }
    }

    private void renumber(int from) {
        for (int place = from; place < writes.size(); place++) {
            writes.get(place).place = place;
        }
    }

    /** The place of the last write in a view. */
    int lastWriteIn(int[] view) {
        int place = writes.size() - 1;
        while (!writes.get(place).isIn(view)) {
            place--;
        }
        return place;
    }

    /** The place of the last write that is in a view, or is read there coherently. No later access may go back beyond it. */
    int floor(int[] view) {
        int floor = lastWriteIn(view);
        for (int i = reads.size() - 1; i >= 0 && floor < writes.size() - 1; i--) {
            Event read = reads.get(i);
            if (read.isIn(view) && !graph.isIncoherent(read.mode)) {
                floor = Math.max(floor, read.write().place);
            }
        }
        return floor;
    }

    /** Whether a read that comes after a view may return the write at a place. */
    boolean allows(Mode mode, int[] view, int place) {
        return graph.isIncoherent(mode)
                ? !writes.get(place).isIn(view) || place == lastWriteIn(view)
                : place >= floor(view);
    }
}
