package org.lemmata.checker.internal.engines.explore;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.scenario.Call;
import org.lemmata.checker.internal.engines.explore.graph.Event;
import org.lemmata.checker.internal.engines.explore.graph.Graph;
import org.lemmata.checker.internal.engines.explore.graph.Schedule;
import org.lemmata.checker.internal.engines.explore.vm.HeapObject;
import org.lemmata.checker.internal.engines.explore.vm.Location;
import org.lemmata.checker.internal.engines.explore.vm.Mode;
import org.lemmata.checker.internal.engines.explore.vm.Site;
import org.lemmata.checker.internal.engines.explore.vm.Step;
import org.lemmata.checker.internal.engines.explore.vm.World;

/** Tells a schedule in rows. It leaves out the accesses of locations that only one thread uses, or that none writes. */
final class Story {
    private final Graph graph;
    private final Schedule schedule;
    private final List<Call> calls;
    private final World world;
    private final IdentityHashMap<Object, String> names = new IdentityHashMap<>();
    private final Map<String, Integer> counts = new HashMap<>();

    /** From 1. The two halves of an update have one row. */
    private final Map<Event, Integer> rowOf = new HashMap<>();

    private final List<Event> shown = new ArrayList<>();

    Story(Graph graph, Schedule schedule, List<Call> calls, World world) {
        this.graph = graph;
        this.schedule = schedule;
        this.calls = calls;
        this.world = world;
        for (Event event : schedule.events()) {
            if (event.location().isPresent() ? schedule.isShared(event) : !isUsualChoice(event)) {
                if (event.completesUpdate()) {
                    shown.remove(shown.size() - 1);
                }
                shown.add(event);
                rowOf.put(event, shown.size());
            }
        }
    }

    private static boolean isUsualChoice(Event event) {
        return event.step instanceof Step.Choice && !Boolean.TRUE.equals(event.value());
    }

    /** @param notes on some of the events */
    List<Failure.Row> rows(Map<Event, String> notes) {
        Map<Integer, String> byRow = new HashMap<>();
        notes.forEach((event, note) -> byRow.put(step(event), note));
        return shown.stream()
                .map(event -> row(event, byRow.getOrDefault(step(event), "")))
                .toList();
    }

    int step(Event event) {
        return rowOf.getOrDefault(event, 0);
    }

    /** A row for where a thread has come to, after the others. */
    Failure.Row last(int thread, String action) {
        return new Failure.Row(
                number(thread), graph.pending(thread).thread().site().toString(), action, "", "", "");
    }

    int number(int thread) {
        return (thread + 1) % graph.threadCount();
    }

    private Failure.Row row(Event event, String given) {
        Step step = requireNonNull(event.step);
        String note = Stream.of(staleness(event), given)
                .filter(text -> !text.isEmpty())
                .collect(joining("; "));
        int thread = number(event.thread);
        if (step instanceof Step.Begin begin) {
            return new Failure.Row(thread, "", "calls " + calls.get(begin.call()), "", "", note);
        } else if (step instanceof Step.End end) {
            String site = end.result().startsWith("throws ")
                    ? end.thread().lastException().map(Site::toString).orElse("")
                    : "";
            return new Failure.Row(
                    thread, site, calls.get(end.call()) + " " + Failure.ending(end.result()), "", "", note);
        }
        String site = step.thread().site().toString();
        if (step instanceof Step.Choice choice) {
            return new Failure.Row(thread, site, choice.unusual(), "", "", note);
        } else if (step instanceof Step.Fence fence) {
            return new Failure.Row(
                    thread, site, (fence.mode() == Mode.VOLATILE ? "full" : fence.mode()) + " fence", "", "", note);
        }
        Location location = event.location().orElseThrow();
        String variable = location.name(this::nameOf);
        String value = location.show(event.value(), this::valueName);
        return new Failure.Row(
                thread, site, access(event, location, variable, value), variable, event.isWrite() ? value : "", note);
    }

    private static String access(Event event, Location location, String variable, String value) {
        if (location.kind == Location.Kind.LOCK) {
            if (event.isWrite()) {
                return (event.completesUpdate() ? "locks " : "unlocks ") + variable;
            }
            return "finds " + variable + (event.value() == null ? " unlocked" : " locked");
        }
        String verb = event.completesUpdate() ? "updates " : event.isWrite() ? "writes " : "reads ";
        return verb + variable + (event.completesUpdate() ? " to " : " = ") + value + " (" + event.mode + ")";
    }

    private String staleness(Event event) {
        List<Event> missed = schedule.missedBy(event);
        if (missed.isEmpty()) {
            return "";
        }
        return (event.isWrite() ? Playbacks.OVERWRITTEN + " the write at step " : "stale: it misses the write at step ")
                + step(missed.get(0));
    }

    private String valueName(Object object) {
        return world.isSubject(object) ? "this" : nameOf(object);
    }

    private String nameOf(Object object) {
        if (world.isSubject(object)) {
            return "";
        }
        String type = object instanceof HeapObject known ? known.typeName() : "Object";
        return names.computeIfAbsent(object, any -> type + "#" + counts.merge(type, 1, Integer::sum));
    }
}
