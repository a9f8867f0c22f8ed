package org.lemmata.checker.internal.engines.lockstep;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.lemmata.checker.internal.base.tla.Diagnosis;
import org.lemmata.checker.internal.base.tla.Value;
import org.lemmata.checker.internal.engines.tlc.explain.Explained;
import org.lemmata.checker.internal.engines.tlc.explain.Formulas;
import org.lemmata.checker.internal.engines.tlc.explain.Formulas.LastStep;

/** Evaluates a model's operators along runs of the Java alone, and writes the shortest run that is seen to make each false. */
final class Lemmas {
    /** The most ways that are tried to give labels to the processes that stand at none. */
    private static final int MOST_LABELLINGS = 5_000;

    private final Formulas formulas;
    private final Processes processes;
    private final LockStepRun.Request request;
    private final Path folder;
    private final Map<String, Explained> breaches = new HashMap<>();
    private final Map<List<Map<String, Value>>, Integer> judged = new HashMap<>();
    private final List<Map<String, Value>> run = new ArrayList<>();

    /** Whose each step of the run is. */
    private final List<Integer> movers = new ArrayList<>();

    Lemmas(Formulas formulas, Processes processes, LockStepRun.Request request, Path folder) {
        this.formulas = formulas;
        this.processes = processes;
        this.request = request;
        this.folder = folder;
    }

    /** How many different steps it has judged. */
    int work() {
        return judged.size();
    }

    /** Starts a run with the states in which the Java and the specification agreed. */
    void start(List<Map<String, Value>> agreed, List<Integer> whose) {
        run.clear();
        run.addAll(agreed);
        movers.clear();
        movers.addAll(whose);
    }

    /** @param shown the Java's state after a step of this process, whose {@code pc} has a line of the Java where the label is not known */
    void step(int process, Map<String, Value> shown) {
        Map<String, Value> before = run.get(run.size() - 1);
        Map<String, Value> after = new TreeMap<>(shown);
        request.follow()
                .flatMap(operator -> formulas.valueOf(operator, processes.value(process), before, shown))
                .map(record -> ((Value.Function) record).entries())
                .ifPresent(ghosts ->
                        ghosts.forEach((name, value) -> after.putIfAbsent(((Value.Atom) name).unquoted(), value)));
        run.add(after);
        movers.add(process);
        if (run.size() < judged.getOrDefault(List.of(before, after), Integer.MAX_VALUE)) {
            judged.put(List.of(before, after), run.size());
            request.operators().stream()
                    .filter(this::isOpen)
                    .forEach(operator -> refutation(operator, sure(before), after)
                            .ifPresent(step -> note(operator, step, shown.keySet())));
        }
    }

    private boolean isOpen(String operator) {
        Explained known = breaches.get(operator);
        return known == null || known.states().size() > run.size();
    }

    /** It must be false without {@code pc}, or else wherever the processes might stand. */
    private Optional<LastStep> refutation(String operator, Map<String, Value> before, Map<String, Value> after) {
        LastStep step = new LastStep(run.get(0), before, sure(after));
        if (formulas.refutes(step, operator)) {
            return Optional.of(step);
        }
        Value pc = requireNonNull(after.get("pc"));
        List<Value> labellings = processes.hasOnlyLabels(pc) ? List.of() : processes.labellings(pc, MOST_LABELLINGS);
        return labellings.stream().allMatch(each -> formulas.refutes(at(each, before, after), operator))
                ? labellings.stream().findFirst().map(first -> at(first, before, after))
                : Optional.empty();
    }

    private LastStep at(Value pc, Map<String, Value> before, Map<String, Value> after) {
        Map<String, Value> labelled = new HashMap<>(after);
        labelled.put("pc", pc);
        return new LastStep(run.get(0), before, labelled);
    }

    private Map<String, Value> sure(Map<String, Value> state) {
        Map<String, Value> known = new HashMap<>(state);
        known.computeIfPresent("pc", (name, pc) -> processes.hasOnlyLabels(pc) ? pc : null);
        return known;
    }

    /** Of the variables that only follow, the trace has those that the fault reads, and the calls of {@code Machine}. */
    private void note(String operator, LastStep step, Set<String> shown) {
        Optional<Diagnosis.Fault> fault = formulas.fault(step, operator, run.size());
        Set<String> variables = new TreeSet<>(shown);
        variables.add("script");
        fault.ifPresent(found -> found.marks().forEach(mark -> variables.add(mark.get(0))));
        variables.retainAll(run.get(run.size() - 1).keySet());
        // A variable that was not known for a while keeps its last value.
        Map<String, Value> known = new TreeMap<>();
        List<String> states = new ArrayList<>();
        for (Map<String, Value> state : run) {
            variables.stream()
                    .filter(state::containsKey)
                    .forEach(name -> known.put(name, formulas.inOrder(requireNonNull(state.get(name)))));
            states.add(known.entrySet().stream()
                    .map(each -> "/\\ " + each.getKey() + " = " + each.getValue())
                    .collect(joining("\n")));
        }
        List<String> actions =
                IntStream.range(0, run.size()).mapToObj(this::action).toList();
        breaches.put(
                operator, new Explained(actions, states, OptionalInt.empty(), new Diagnosis(fault, Optional.empty())));
        try {
            Explained.write(folder, breaches);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A step that stays at its label would not show whose it is. */
    private String action(int place) {
        if (place == 0) {
            return "Initial";
        }
        int mover = movers.get(place - 1);
        return label(place - 1, mover)
                + (label(place - 1, mover).equals(label(place, mover)) ? ", of " + processes.name(mover) : "");
    }

    private String label(int place, int process) {
        Value.Function pc = (Value.Function) requireNonNull(run.get(place).get("pc"));
        return ((Value.Atom) requireNonNull(pc.entries().get(processes.value(process)))).unquoted();
    }
}
