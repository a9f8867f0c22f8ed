package org.lemmata.checker.internal.engines.tlc.sequential;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Some calls, then those of several threads, and then some more. It tries their orders on a {@link Behaviour}. */
record Scenario(List<String> before, List<List<String>> threads, List<String> after) {

    /** A state of the model, and how many calls have been made of each part: the first, each thread's, and the last. */
    private record Point(int state, List<Integer> made) {
        Point after(int part, Behaviour.Effect effect) {
            List<Integer> more = new ArrayList<>(made);
            more.set(part, made.get(part) + 1);
            return new Point(effect.state(), more);
        }
    }

    private interface Filter {
        boolean allows(Point point, int part, Behaviour.Effect effect);
    }

    List<List<String>> parts() {
        return Stream.of(List.of(before), threads, List.of(after))
                .flatMap(List::stream)
                .toList();
    }

    /** Whether some order leaves a call waiting for ever, so that the Java could not be expected to end. */
    boolean canGetStuck(Behaviour behaviour) {
        Filter any = (point, part, effect) -> true;
        return reachable(behaviour, any).stream()
                .anyMatch(point -> !isEnd(point) && next(behaviour, point, any).isEmpty());
    }

    /** Whether the calls give these results in some order, in which none comes before one that had returned when it began. */
    boolean explains(Behaviour behaviour, History history) {
        Filter fits = (point, part, effect) -> {
            int index = point.made().get(part);
            if (part == 0 || part > threads.size()) {
                return (part == 0 ? history.before() : history.after())
                        .get(index)
                        .is(effect.result());
            }
            History.Timed call = history.threads().get(part - 1).get(index);
            return IntStream.range(0, threads.size())
                            .allMatch(other -> other == part - 1
                                    || point.made().get(other + 1)
                                            >= call.returned().get(other))
                    && call.reply().is(effect.result());
        };
        return reachable(behaviour, fits).stream().anyMatch(this::isEnd);
    }

    private Set<Point> reachable(Behaviour behaviour, Filter filter) {
        List<Point> found =
                new ArrayList<>(List.of(new Point(Behaviour.START, Collections.nCopies(threads.size() + 2, 0))));
        Set<Point> seen = new HashSet<>(found);
        for (int i = 0; i < found.size(); i++) {
            next(behaviour, found.get(i), filter).stream().filter(seen::add).forEach(found::add);
        }
        return seen;
    }

    private List<Point> next(Behaviour behaviour, Point point, Filter filter) {
        List<List<String>> parts = parts();
        List<Point> next = new ArrayList<>();
        for (int part = 0; part < parts.size(); part++) {
            int made = point.made().get(part);
            boolean isLast = part == parts.size() - 1;
            if (made < parts.get(part).size() && hasFinished(point, parts, isLast ? part : Math.min(part, 1))) {
                for (Behaviour.Effect effect :
                        behaviour.of(point.state(), parts.get(part).get(made))) {
                    if (filter.allows(point, part, effect)) {
                        next.add(point.after(part, effect));
                    }
                }
            }
        }
        return next;
    }

    private static boolean hasFinished(Point point, List<List<String>> parts, int first) {
        return IntStream.range(0, first)
                .allMatch(part -> point.made().get(part) == parts.get(part).size());
    }

    private boolean isEnd(Point point) {
        return hasFinished(point, parts(), threads.size() + 2);
    }

    /** A line for each call. */
    String describe(History history) {
        Stream<String> parallel = IntStream.range(0, threads.size())
                .boxed()
                .flatMap(thread -> lines(
                        "thread " + (thread + 1),
                        threads.get(thread),
                        i -> history.threads().get(thread).get(i).reply() + waitedFor(history, thread, i)));
        return Stream.of(
                        lines("first", before, history.before()::get),
                        parallel,
                        lines("last", after, history.after()::get))
                .flatMap(lines -> lines)
                .collect(Collectors.joining("\n"));
    }

    private static Stream<String> lines(String who, List<String> calls, IntFunction<Object> reply) {
        return IntStream.range(0, calls.size()).mapToObj(i -> "  " + who + ": " + calls.get(i) + " " + reply.apply(i));
    }

    private static String waitedFor(History history, int thread, int index) {
        List<Integer> returned = history.threads().get(thread).get(index).returned();
        return IntStream.range(0, returned.size())
                .filter(other -> other != thread && returned.get(other) > 0)
                .mapToObj(other -> ", and began after call " + returned.get(other) + " of thread " + (other + 1))
                .collect(Collectors.joining());
    }

    /** In the notation of a plan. */
    @Override
    public String toString() {
        return Stream.of(
                        String.join(" ", before),
                        threads.stream().map(calls -> String.join(" ", calls)).collect(Collectors.joining(" / ")),
                        String.join(" ", after))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" : "));
    }
}
