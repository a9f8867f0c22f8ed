package org.lemmata.checker.internal.output.trace;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.text.Text;
import org.lemmata.checker.internal.base.tla.Trace;
import org.lemmata.checker.internal.base.tla.Value;

/** A trace as a table: a row for each step, with the process, the step's name and what it did. Then what went wrong. */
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
            int width = Math.max(40, Text.WIDTH - 6 - start.length());
            List<String> lines = new ArrayList<>(Text.fill(pieces(step, trace), width));
            step.edited().ifPresent(how -> lines.addAll(Text.fill(words("^ The edit acts here. " + how), width)));
            table.append((start + String.join("\n" + " ".repeat(start.length()), lines)).stripTrailing())
                    .append('\n');
        }
        trace.loop()
                .ifPresent(to -> table.append(
                        to == steps.size()
                                ? "Then nothing more happens, for ever.\n"
                                : "Then back to the state after step " + to + ", and round again for ever.\n"));
        Conclusion.of(trace).ifPresent(conclusion -> table.append('\n').append(render(conclusion)));
        return table.toString();
    }

    private static String render(Conclusion conclusion) {
        return conclusion.heading() + "\n"
                + (conclusion.fault().place() + "\n" + conclusion.fault().text()).indent(4)
                + conclusion.sentences().stream()
                        .map(sentence -> String.join("\n  ", Text.fill(words(sentence), Text.WIDTH - 8)) + "\n")
                        .collect(joining());
    }

    private static List<String> words(String text) {
        return text.isEmpty() ? List.of() : List.of(text.split("(?<!\\|->) (?!\\|->)", -1));
    }

    private static List<String> pieces(Step step, Trace trace) {
        List<Step.Change> changes = step.changes().stream()
                .filter(change -> isShown(change, step, trace))
                .toList();
        String says = step.says().isEmpty() || changes.isEmpty() ? step.says() : step.says() + ";";
        return Stream.concat(words(says).stream(), pieces(changes, step).stream())
                .toList();
    }

    /**
     * Frames are told in words. So is all else that {@code Machine} does, and of the variables that a specification adds to
     * it, which are ghosts, only those are shown that the fault reads.
     */
    private static boolean isShown(Step.Change change, Step step, Trace trace) {
        Map<String, Value> before =
                trace.states().get(Math.max(0, step.number() - 2)).values();
        if (MachineState.of(before).isEmpty() || step.says().isEmpty()) {
            return !Narration.isFrames(
                    change, before, trace.states().get(step.number() - 1).values());
        }
        return MachineState.owns(change.variable())
                ? step.number() == 1 && change.variable().matches("node|top")
                : trace.diagnosis().fault().stream()
                        .flatMap(fault -> fault.marks().stream())
                        .anyMatch(mark -> mark.get(0).equals(change.variable()));
    }

    private static String shorten(String value, Step step) {
        return step.number() > 1 || value.length() <= LONGEST_INITIAL_VALUE
                ? value
                : value.substring(0, LONGEST_INITIAL_VALUE) + "... (whole with --json)";
    }

    /** Parts that take the same value share it, as in {@code a = b = 0}, and a line breaks after a semicolon if it can. */
    private static List<String> pieces(List<Step.Change> changes, Step step) {
        String all = changes.stream()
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
