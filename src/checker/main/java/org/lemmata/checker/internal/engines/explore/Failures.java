package org.lemmata.checker.internal.engines.explore;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.scenario.Call;
import org.lemmata.checker.internal.base.scenario.Scenario;
import org.lemmata.checker.internal.base.text.Text;
import org.lemmata.checker.internal.engines.explore.graph.CallOrder;
import org.lemmata.checker.internal.engines.explore.graph.Event;
import org.lemmata.checker.internal.engines.explore.graph.Graph;
import org.lemmata.checker.internal.engines.explore.graph.Replay;
import org.lemmata.checker.internal.engines.explore.graph.Schedule;
import org.lemmata.checker.internal.engines.explore.vm.Step;
import org.lemmata.checker.internal.engines.explore.vm.World;

/** Describes what is wrong with the execution that a graph has now. */
record Failures(Graph graph, World world, Scenario scenario, List<Call> calls, CallOrder given) {

    Failure wrongResults(CallOrder order, Linearizability judge) {
        Schedule schedule = new Schedule(graph, graph.whole(), order);
        List<Integer> turns = schedule.events().stream()
                .flatMap(event -> event.step instanceof Step.End end ? Stream.of(end.call()) : Stream.of())
                .toList();
        String message = "The calls' results, in the table, are wrong" + imposed(order)
                + ". If the calls take turns in the order in which they end here, then in the specification "
                + judge.expected(turns) + ".";
        return failure(Failure.RESULT, message, schedule, story(schedule).rows(Map.of()));
    }

    /** The pairs of calls that the client has ordered, without those that follow from others. */
    private String imposed(CallOrder order) {
        List<String> pairs = new ArrayList<>();
        for (int second = 0; second < calls.size(); second++) {
            for (int first = 0; first < calls.size(); first++) {
                int from = first;
                int to = second;
                if (order.has(first, second)
                        && !given.has(first, second)
                        && IntStream.range(0, calls.size())
                                .noneMatch(between -> order.has(from, between) && order.has(between, to))) {
                    pairs.add(calls.get(first) + " ends before " + calls.get(second) + " begins");
                }
            }
        }
        return pairs.isEmpty() ? "" : ", given that " + String.join(", and ", pairs);
    }

    Failure exception(String what) {
        Schedule schedule = new Schedule(graph, graph.whole(), given);
        String message = what + " If that is intended, name a specification that throws it too.";
        return failure(Failure.EXCEPTION, message, schedule, story(schedule).rows(Map.of()));
    }

    Failure stuck(CallOrder order, String why) {
        Schedule schedule = new Schedule(graph, graph.whole(), order);
        Story story = story(schedule);
        List<Failure.Row> rows = new ArrayList<>(story.rows(Map.of()));
        boolean spins = false;
        for (int thread = 0; thread < graph.threadCount(); thread++) {
            if (graph.pending(thread) instanceof Step.Blocked blocked) {
                spins |= !blocked.waits();
                rows.add(story.last(thread, blocked.waits() ? "waits for ever" : "spins for ever"));
            }
        }
        return failure(
                spins ? Failure.SPIN : Failure.DEADLOCK,
                (spins ? "A spin cannot end. " : "Deadlock. ") + why,
                schedule,
                rows);
    }

    Failure failed(int thread, String message) {
        Schedule schedule = new Schedule(graph, graph.causesOfNext(thread), given);
        Story story = story(schedule);
        List<Failure.Row> rows = new ArrayList<>(story.rows(Map.of()));
        rows.add(story.last(thread, message));
        return failure(Failure.ASSERTION, Text.capital(message) + ".", schedule, rows);
    }

    Failure race(Event one, Event other) {
        Schedule schedule = new Schedule(graph, graph.causesOf(one, other), given);
        Story story = story(schedule);
        String message = "Data race on " + one.location().orElseThrow().declaration() + ": " + access(one) + ", and "
                + access(other) + ". Neither happens before the other. If that is intended, allow the race.";
        return failure(
                Failure.RACE,
                message,
                schedule,
                story.rows(Map.of(
                        one, "races with step " + story.step(other), other, "races with step " + story.step(one))));
    }

    private static String access(Event event) {
        return "the " + event.mode + (event.isWrite() ? " write" : " read") + " at "
                + requireNonNull(event.step).thread().site();
    }

    /** Nothing, if it is sequentially consistent. */
    Optional<Failure> weak() {
        Schedule schedule = new Schedule(graph, graph.whole(), given);
        return Optional.of(schedule)
                .filter(any -> !schedule.isSequential())
                .map(any -> failure(
                        Failure.WEAK,
                        "This execution is not sequentially consistent: no interleaving of the threads gives it.",
                        schedule,
                        story(schedule).rows(Map.of())));
    }

    private Story story(Schedule schedule) {
        return new Story(graph, schedule, calls, world);
    }

    private Failure failure(String kind, String message, Schedule schedule, List<Failure.Row> rows) {
        return new Failure(kind, scenario.toString(), message, rows, Replay.word(schedule));
    }
}
