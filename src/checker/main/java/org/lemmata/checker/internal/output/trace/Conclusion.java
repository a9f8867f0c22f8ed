package org.lemmata.checker.internal.output.trace;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lemmata.checker.internal.base.tla.Diagnosis.Fault;
import org.lemmata.checker.internal.base.tla.Trace;
import org.lemmata.checker.internal.base.tla.Value;

/**
 * What went wrong in a counterexample, in sentences.
 *
 * @param heading the one that comes before the fault's text
 */
public record Conclusion(Fault fault, String heading, List<String> sentences) {

    public static Optional<Conclusion> of(Trace trace) {
        return trace.diagnosis()
                .fault()
                .map(fault -> new Conclusion(fault, heading(fault, trace), sentences(fault, trace)));
    }

    private static String heading(Fault fault, Trace trace) {
        List<String> within = fault.within();
        String part = "this part of " + within.get(0)
                + (within.size() > 1 ? ", in " + within.get(within.size() - 1) + "," : "");
        return fault.forEver()
                ? "From step " + fault.step() + " on, " + part + " is never true."
                : (trace.loop().isEmpty() && fault.step() < trace.states().size()
                                ? "Just before step " + (fault.step() + 1)
                                : "At step " + fault.step())
                        + ", " + part + " is false.";
    }

    private static List<String> sentences(Fault fault, Trace trace) {
        List<String> sentences = new ArrayList<>();
        if (!fault.comment().isEmpty()) {
            sentences.add("The specification says of it: " + fault.comment());
        }
        fault.premises()
                .forEach(premise ->
                        sentences.add("It has to " + (fault.forEver() ? "come true" : "hold") + ", since this is true"
                                + (fault.forEver() ? " at step " + fault.step() : "") + ": " + premise));
        if (!fault.values().isEmpty()) {
            sentences.add(fault.values().entrySet().stream()
                    .map(value -> value.getKey() + " is " + value.getValue())
                    .collect(joining("; ", fault.forEver() ? "In the last state, " : "Here ", ".")));
        }
        if (!fault.marks().isEmpty()) {
            sentences.add(fault.marks().stream()
                    .map(mark -> mark.get(0) + (mark.size() > 1 ? "[" + mark.get(1) + "]" : ""))
                    .collect(joining(", ", "It reads ", ".")));
        }
        MachineState.of(trace.states().get(0).values())
                .filter(start -> fault.marks().contains(List.of("possible"))
                        && new MachineState(trace.states()
                                        .get(trace.states().size() - 1)
                                        .values())
                                .hasNoLinearization())
                .ifPresent(start -> sentences.addAll(history(start, trace)));
        Step.closing(trace)
                .ifPresent(step -> step.edited()
                        .ifPresent(how -> sentences.add("The edit acts in the step that closes the loop: "
                                + (step.process().isEmpty() ? "" : "process " + step.process() + ", ") + step.name()
                                + ". " + how)));
        if (trace.diagnosis().departures().filter(List::isEmpty).isPresent()) {
            sentences.add(
                    "The unedited specification can take each of these steps too. So the edit acts in the claim, in"
                            + " the initial state or the fairness, or by a step that it forbids.");
        }
        return sentences;
    }

    /** The calls and their results, which are all that linearizability speaks of. */
    private static List<String> history(MachineState start, Trace trace) {
        List<String> lines = new ArrayList<>(List.of("No order of these calls"
                + start.abstractState()
                        .map(state -> ", starting from " + state + ",")
                        .orElse("")
                + " gives these results, if a call that returned before another began has to come first."));
        Map<Value, Integer> lineOf = new HashMap<>();
        for (int i = 1; i < trace.states().size(); i++) {
            MachineState before = new MachineState(trace.states().get(i - 1).values());
            MachineState after = new MachineState(trace.states().get(i).values());
            for (Value process : before.processes()) {
                boolean returns =
                        after.script(process).size() < before.script(process).size();
                if (before.frame(process).isEmpty()
                        && (returns || after.frame(process).isPresent())) {
                    lineOf.put(process, lines.size());
                    lines.add("Process " + process + " calls "
                            + before.script(process).get(0) + " at step " + (i + 1));
                }
                Integer line = returns ? lineOf.remove(process) : null;
                if (line != null) {
                    lines.set(
                            line,
                            lines.get(line) + ", and gets "
                                    + after.result(process).orElse("") + " at step " + (i + 1) + ".");
                }
            }
        }
        lineOf.values().forEach(line -> lines.set(line, lines.get(line) + ", which has not returned."));
        return lines;
    }
}
