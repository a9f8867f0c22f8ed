package org.lemmata.checker.internal.output.trace;

import static java.util.stream.Collectors.joining;
import static org.lemmata.checker.internal.output.trace.MachineState.field;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.text.Text;
import org.lemmata.checker.internal.base.tla.Value;
import org.lemmata.checker.internal.output.trace.MachineState.Access;

/** Tells a step in words, where the form of its specification says what it does: on {@code Machine}, or a PlusCal call. */
final class Narration {
    private static final int LONGEST_VALUE = 90;

    private Narration() {}

    /** What each process is to do. */
    static String ofStart(Map<String, Value> state) {
        return MachineState.of(state).stream()
                .flatMap(machine -> machine.processes().stream()
                        .filter(process -> !machine.script(process).isEmpty())
                        .map(process ->
                                "process " + process + " will call " + String.join(", ", machine.script(process))))
                .collect(joining("; "));
    }

    /** Empty if there is nothing to tell beyond what changed. */
    static String of(Optional<Value> process, Map<String, Value> before, Map<String, Value> after) {
        return MachineState.of(before)
                .flatMap(machine -> process.map(own -> onMachine(own, machine, new MachineState(after))))
                .orElseGet(() -> ofProcedure(procedures(process, before), procedures(process, after)));
    }

    private static String onMachine(Value process, MachineState before, MachineState after) {
        List<String> script = before.script(process);
        String call = script.isEmpty() ? "" : script.get(0);
        String deed = before.access(process)
                .map(access -> ofAccess(access, before.frame(process).orElseThrow(), before, after))
                .orElse("calls " + call);
        return after.script(process).size() < script.size()
                ? deed + "; " + call + " returns " + after.result(process).orElse("")
                : deed;
    }

    private static String ofAccess(Access access, Value frame, MachineState before, MachineState after) {
        String place = before.place(access);
        String was = brief(before.held(access));
        String now = brief(after.held(access)) + published(frame, before);
        return switch (access.does()) {
            case "write" -> "writes " + place + " := " + now;
            case "increment" -> "increments " + place + " to " + now;
            case "cas" ->
                before.held(access).equals(field(frame, "old"))
                        ? "compare-and-set succeeds: " + place + " := " + now
                        : "compare-and-set fails: " + place + " is " + was + ", not " + brief(field(frame, "old"));
            default -> "reads " + place + " = " + was;
        };
    }

    private static String published(Value frame, MachineState machine) {
        String made = field(frame, "makes").stream()
                .flatMap(nodes -> MachineState.keys(nodes).stream())
                .map(machine::name)
                .collect(joining(", "));
        return made.isEmpty() ? "" : ", which publishes " + made;
    }

    /** What a process has left to do, as far as it differs from what it has in another state. */
    static String ofNext(Value process, MachineState state, MachineState other) {
        if (state.result(process).isPresent() && !state.result(process).equals(other.result(process))) {
            return "return " + state.result(process).get();
        }
        if (!state.label(process).equals(other.label(process))) {
            return "go on to " + state.label(process).orElse("");
        }
        return state.access(process)
                .filter(access -> Stream.of("does", "of", "field", "old", "new")
                        .anyMatch(name -> !ofFrame(process, state, name).equals(ofFrame(process, other, name))))
                .map(access -> "go on to "
                        + switch (access.does()) {
                            case "write" ->
                                "write " + state.place(access) + " := " + brief(ofFrame(process, state, "new"));
                            case "cas" ->
                                "compare-and-set " + state.place(access) + " from "
                                        + brief(ofFrame(process, state, "old")) + " to "
                                        + brief(ofFrame(process, state, "new"));
                            default -> access.does() + " " + state.place(access);
                        })
                .orElseGet(() -> labels(process, state).equals(labels(process, other))
                        ? "go on with other values in its local variables"
                        : "go on to " + String.join(", then ", labels(process, state)));
    }

    private static Optional<Value> ofFrame(Value process, MachineState state, String name) {
        return state.frame(process).flatMap(frame -> field(frame, name));
    }

    /** Those of the accesses that it has lined up. */
    private static List<String> labels(Value process, MachineState state) {
        return frames(Optional.of(process), state.values())
                .filter(frame -> field(frame, "of").isPresent())
                .flatMap(frame -> field(frame, "at").stream())
                .map(MachineState::word)
                .toList();
    }

    private static String ofProcedure(List<String> before, List<String> after) {
        if (before.equals(after)) {
            return "";
        }
        return after.size() < before.size() ? "returns from " + before.get(0) : "calls " + after.get(0);
    }

    /** Whether this is the stack of a PlusCal algorithm, or a part of it, which is told in words instead. */
    static boolean isFrames(Step.Change change, Map<String, Value> before, Map<String, Value> after) {
        return change.variable().equals("stack")
                && Stream.of(before, after)
                        .anyMatch(state -> String.valueOf(state.get("stack")).contains("procedure |-> \""));
    }

    /** The PlusCal procedures that a process is in, innermost first. */
    private static List<String> procedures(Optional<Value> process, Map<String, Value> state) {
        return frames(process, state)
                .flatMap(frame -> field(frame, "procedure").stream())
                .map(MachineState::word)
                .toList();
    }

    private static Stream<Value> frames(Optional<Value> process, Map<String, Value> state) {
        return Stream.ofNullable(state.get("stack"))
                .flatMap(stacks -> MachineState.at(stacks, process.stream().toArray(Value[]::new)).stream())
                .flatMap(stack -> MachineState.keys(stack).stream().flatMap(i -> MachineState.at(stack, i).stream()));
    }

    static String brief(Optional<Value> value) {
        return Text.cut(value.map(Value::toString).orElse("nothing"), LONGEST_VALUE);
    }
}
