package org.lemmata.checker.internal.engines.tlc.sequential;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Every scenario in which the threads make so many calls. Each ends with all the calls that only look. */
record Generator(Behaviour behaviour, List<Integer> lengths) {
    private static final int MOST = 20_000;

    /** Of two that differ only in the order of their threads, it gives one. */
    List<Scenario> scenarios() {
        if (lengths.isEmpty()) {
            return List.of();
        }
        List<String> calls = behaviour.calls();
        if (Math.pow(
                        calls.size(),
                        lengths.stream().mapToDouble(Integer::doubleValue).sum())
                > MOST) {
            throw new IllegalArgumentException("There are too many ways for threads to make " + lengths + " of "
                    + calls.size() + " different calls; give fewer arguments or calls, or write out 'scenarios'");
        }
        List<String> looks = calls.stream().filter(behaviour::onlyLooks).toList();
        List<List<List<String>>> scenarios = List.of(List.of());
        for (int length : lengths) {
            scenarios = extend(scenarios, sequences(calls, length));
        }
        return scenarios.stream()
                .map(threads -> threads.stream()
                        .sorted(Comparator.comparing(List::toString))
                        .toList())
                .distinct()
                .map(threads -> new Scenario(List.of(), threads, looks))
                .toList();
    }

    private static List<List<String>> sequences(List<String> calls, int length) {
        return length == 0 ? List.of(List.of()) : extend(sequences(calls, length - 1), calls);
    }

    private static <T> List<List<T>> extend(List<List<T>> starts, List<T> ends) {
        List<List<T>> longer = new ArrayList<>();
        starts.forEach(start -> ends.forEach(
                end -> longer.add(Stream.concat(start.stream(), Stream.of(end)).toList())));
        return longer;
    }
}
