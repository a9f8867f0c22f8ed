package org.lemmata.checker.internal.output;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.text.Text;
import org.lemmata.checker.internal.base.tla.Trace;

/** A trace as a table: a row for each step, with the process, the step's name and what changed. */
public final class TraceTable {
    private static final int LONGEST_INITIAL_VALUE = 300;

    private TraceTable() {}

    public static String render(Trace trace) {
        List<Step> steps = Step.in(trace);
        int numbers = String.valueOf(steps.size()).length();
        int processes =
                Text.widest(Stream.concat(Stream.of("process"), steps.stream().map(Step::process)));
        int names = Text.widest(steps.stream().map(Step::name));
        String columns = "%" + numbers + "s  %-" + processes + "s  %-" + names + "s  ";
        StringBuilder table = new StringBuilder(String.format(columns, "#", "process", "step") + "what changed\n");
        for (Step step : steps) {
            String start = String.format(columns, step.number(), step.process(), step.name());
            List<String> lines = Text.fill(pieces(step), Math.max(40, Text.WIDTH - 6 - start.length()));
            table.append((start + String.join("\n" + " ".repeat(start.length()), lines)).stripTrailing())
                    .append('\n');
        }
        trace.loop()
                .ifPresent(to -> table.append(
                        to == steps.size()
                                ? "Then nothing more happens, for ever.\n"
                                : "Then back to the state after step " + to + ", and round again for ever.\n"));
        return table.toString();
    }

    private static String shorten(String value, Step step) {
        return step.number() > 1 || value.length() <= LONGEST_INITIAL_VALUE
                ? value
                : value.substring(0, LONGEST_INITIAL_VALUE) + "... (whole with --json)";
    }

    /** Parts that take the same value share it, as in {@code a = b = 0}, and a line breaks after a semicolon if it can. */
    private static List<String> pieces(Step step) {
        String all = step.changes().stream()
                .collect(groupingBy(
                        change -> change.value().toString(),
                        LinkedHashMap::new,
                        mapping(Step.Change::path, joining(" = "))))
                .entrySet()
                .stream()
                .map(group -> group.getValue() + " = " + shorten(group.getKey(), step))
                .collect(joining(";\n"));
        return all.lines()
                .flatMap(piece -> piece.length() > 60
                        ? Stream.of(piece.split("(?<= =|@@) |(?<=,) (?=\\w+ \\|->)"))
                        : Stream.of(piece))
                .toList();
    }
}
