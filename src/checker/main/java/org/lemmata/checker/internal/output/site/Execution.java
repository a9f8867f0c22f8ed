package org.lemmata.checker.internal.output.site;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.lemmata.checker.internal.engines.api.Playback;

/** A playback as a table, which can be read as it is, and which {@code execution.js} plays. */
record Execution(String scenario, String message, List<String> lanes, List<Row> rows) {

    /**
     * @param before the lanes to the left of its own
     * @param others the numbers of the steps of which its notes speak, with spaces between
     */
    record Row(
            int number,
            String lane,
            List<String> before,
            List<String> after,
            String action,
            Optional<String> place,
            Optional<String> source,
            String variable,
            Optional<String> value,
            List<String> notes,
            String others) {}

    static Execution of(Playback playback, Function<Playback.Line, Optional<String>> source) {
        return new Execution(
                playback.scenario(),
                playback.message(),
                playback.lanes(),
                IntStream.range(0, playback.steps().size())
                        .mapToObj(index -> row(playback, index, source))
                        .toList());
    }

    private static Row row(Playback playback, int index, Function<Playback.Line, Optional<String>> source) {
        Playback.Step step = playback.steps().get(index);
        List<String> lanes = playback.lanes();
        return new Row(
                index + 1,
                lanes.get(step.lane()),
                lanes.subList(0, step.lane()),
                lanes.subList(step.lane() + 1, lanes.size()),
                step.action(),
                step.line().map(Playback.Line::toString),
                step.line().flatMap(source),
                step.variable(),
                step.value(),
                step.notes().stream().map(Playback.Note::text).toList(),
                step.notes().stream()
                        .flatMapToInt(note -> note.step().stream())
                        .filter(number ->
                                number >= 1 && number <= playback.steps().size())
                        .distinct()
                        .mapToObj(Integer::toString)
                        .collect(joining(" ")));
    }
}
