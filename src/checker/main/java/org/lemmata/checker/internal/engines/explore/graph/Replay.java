package org.lemmata.checker.internal.engines.explore.graph;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lemmata.checker.internal.engines.explore.vm.Program;
import org.lemmata.checker.internal.engines.explore.vm.Step;

/**
 * Writes a schedule as a word, and builds its execution again from that.
 *
 * <p>In {@code 1x12.2x4s1.2x3-9f3a}, thread 1 takes 12 steps, and thread 2 takes 4 and then 3. The last of its 4 passes over 1
 * write, or goes the unusual way. The rest is a checksum of the steps.
 */
public final class Replay {
    public static final Pattern WORD = Pattern.compile("(\\d{1,2}x\\d{1,7}(s\\d{1,7})?[.-])+[0-9a-f]{1,8}");
    private static final Pattern RUN = Pattern.compile("(\\d+)x(\\d+)(?:s(\\d+))?[.-]");

    private Replay() {}

    public static String word(Schedule schedule) {
        List<Event> events = schedule.events();
        List<String> runs = new ArrayList<>();
        for (int i = 0, start = 0; i < events.size(); i++) {
            Event event = events.get(i);
            int skips = isUnusualChoice(event) ? 1 : schedule.missedBy(event).size();
            if (skips > 0 || i + 1 == events.size() || events.get(i + 1).thread != event.thread) {
                runs.add((event.thread + 1) + "x" + (i + 1 - start) + (skips > 0 ? "s" + skips : ""));
                start = i + 1;
            }
        }
        return String.join(".", runs) + "-" + checksum(events);
    }

    private static boolean isUnusualChoice(Event event) {
        return event.step instanceof Step.Choice && Boolean.TRUE.equals(event.value);
    }

    private static String checksum(List<Event> events) {
        Stream<String> steps = events.stream()
                .map(event -> requireNonNull(event.step).getClass().getSimpleName()
                        + event.mode
                        + event.location()
                                .map(location -> location.show(event.value, object -> ""))
                                .orElse(""));
        return Integer.toHexString(steps.toList().hashCode());
    }

    /** Returns false if the code does not take the steps that the word says. The observer may have heard of some by then. */
    public static boolean run(String word, Graph graph, Program program, Observer observer) {
        Growth growth = new Growth(graph, program, observer);
        List<Event> events = new ArrayList<>();
        for (Matcher run = RUN.matcher(word); run.find(); ) {
            int thread = Integer.parseInt(run.group(1)) - 1;
            for (int left = Integer.parseInt(run.group(2)); left > 0; left--) {
                int skips = left == 1 && run.group(3) != null ? Integer.parseInt(run.group(3)) : 0;
                if (thread < 0 || thread >= graph.threadCount() || !graph.canGoOn(thread)) {
                    return false;
                }
                int way = way(graph, thread, skips);
                if (IntStream.of(graph.ways(thread)).noneMatch(each -> each == way)) {
                    return false;
                }
                Event event = graph.add(thread, way, events.size() + 1);
                if (growth.fit(event) == Growth.Fit.IMPOSSIBLE) {
                    return false;
                }
                growth.inspect(event);
                events.add(event);
            }
        }
        if (!word.endsWith("-" + checksum(events))) {
            return false;
        }
        if (IntStream.range(0, graph.threadCount()).noneMatch(graph::canGoOn)) {
            growth.finish(true);
        }
        return true;
    }

    private static int way(Graph graph, int thread, int skips) {
        Step step = graph.pending(thread);
        if (step instanceof Step.Read read) {
            return graph.historyOf(read.location()).last().place - skips;
        }
        return step instanceof Step.Write write
                ? graph.historyOf(write.location()).writes.size() - skips
                : skips;
    }
}
