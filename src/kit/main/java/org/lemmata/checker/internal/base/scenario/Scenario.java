package org.lemmata.checker.internal.base.scenario;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;

/** The calls that some threads make at once, and any that one thread makes before and after them. */
public record Scenario(List<Call> before, List<List<Call>> threads, List<Call> after) {
    /** As it is written. */
    @Override
    public String toString() {
        return Stream.of(text(before), threads.stream().map(Scenario::text).collect(joining(" / ")), text(after))
                .filter(part -> !part.isEmpty())
                .collect(joining(" : "));
    }

    private static String text(List<Call> calls) {
        return calls.stream().map(Call::toString).collect(joining(" "));
    }
}
