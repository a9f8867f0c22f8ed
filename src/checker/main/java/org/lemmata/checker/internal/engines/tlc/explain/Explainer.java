package org.lemmata.checker.internal.engines.tlc.explain;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.tla.Diagnosis;
import org.lemmata.checker.internal.engines.tlc.explain.FewestSwitches.Goal;
import tla2sany.semantic.OpDefNode;
import tlc2.TLCGlobals;
import tlc2.output.EC;
import tlc2.tool.ITool;
import tlc2.value.IValue;
import util.ToolIO;

/**
 * Works on the counterexamples of a run of TLC that has ended: it finds the false conjunct, a trace with fewer switches,
 * and the steps that are a mutant's own. What it has is written after each stage, since a limit may end the JVM.
 */
public final class Explainer {
    /** The folder, within TLC's, that has a mutant's modules without its edits, and a configuration for them. */
    public static final String UNEDITED = "unedited";

    /** What a trace refutes that ends in a deadlock. */
    public static final String DEADLOCK = "Deadlock";

    private static final int ALLOWANCE_FOR_EACH_STATE = 4;
    private static final int LEAST_ALLOWANCE = 20_000;

    private final ITool tool;
    private final Map<String, Behaviour> behaviours = new HashMap<>();
    private final Map<String, Explained> explained = new HashMap<>();

    private Explainer(ITool tool) {
        this.tool = tool;
    }

    /**
     * Prints nothing and never throws, so that it cannot touch the verdict. With a TLC whose insides are not those that
     * it knows, it stops where they differ.
     *
     * @param outcome the code with which TLC ended
     */
    public static void explain(ITool tool, int outcome, List<String> operators) {
        PrintStream silence = new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
        System.setOut(silence);
        System.setErr(silence);
        ToolIO.out = silence;
        ToolIO.err = silence;
        try {
            Explainer explainer = new Explainer(tool);
            explainer.collect(outcome, operators);
            if (!explainer.behaviours.isEmpty()) {
                explainer.diagnose(Map.copyOf(explainer.behaviours));
                explainer.straighten();
                explainer.compare();
            }
        } catch (IOException | RuntimeException | LinkageError | StackOverflowError e) {
            // What has been written stands.
        }
    }

    /** Takes for each operator the shortest trace that refutes it. TLC prints an initial state only as text. */
    private void collect(int outcome, List<String> operators) {
        List<Behaviour> found = outcome == EC.TLC_INVARIANT_VIOLATED_INITIAL
                        || outcome == EC.TLC_PROPERTY_VIOLATED_INITIAL
                ? States.list(tool.getInitStates()).stream()
                        .map(state -> new Behaviour(List.of(state), List.of(Behaviour.INITIAL), OptionalInt.empty()))
                        .toList()
                : Recording.behaviours();
        for (String operator : outcome == EC.TLC_DEADLOCK_REACHED ? List.of(DEADLOCK) : operators) {
            found.stream()
                    .sorted(Comparator.comparingInt(Behaviour::last))
                    .filter(behaviour -> refutes(behaviour, operator, 0))
                    .findFirst()
                    .ifPresent(behaviour -> behaviours.put(operator, behaviour));
        }
    }

    private boolean refutes(Behaviour behaviour, String operator, int unchecked) {
        return Attempt.of(() -> definition(operator)
                        .map(checked -> new Evaluator(tool, behaviour, unchecked)
                                .refutation(checked)
                                .isPresent())
                        .orElseGet(() -> operator.equals(DEADLOCK) && isStuck(behaviour)))
                .orElse(false);
    }

    private boolean isStuck(Behaviour behaviour) {
        return tool.isInModel(behaviour.states().get(behaviour.last()))
                && Stream.of(tool.getActions())
                        .allMatch(action -> tool.getNextStates(
                                        action, behaviour.states().get(behaviour.last()))
                                .empty());
    }

    /** The configuration may have replaced it by another. */
    private Optional<OpDefNode> definition(String operator) {
        return Optional.ofNullable(tool.getRootModule().getOpDef(operator))
                .map(written -> tool.lookup(written) instanceof OpDefNode replaced ? replaced : written);
    }

    private void diagnose(Map<String, Behaviour> some) throws IOException {
        some.forEach((operator, behaviour) -> {
            Evaluator evaluator = new Evaluator(tool, behaviour);
            Optional<Diagnosis.Fault> fault = Attempt.of(() -> new FaultFinder(evaluator)
                    .in(definition(operator).flatMap(evaluator::refutation).orElseThrow()));
            behaviours.put(operator, behaviour);
            explained.put(operator, Explained.of(behaviour, new Diagnosis(fault, Optional.empty())));
        });
        Explained.write(explained);
    }

    /** Only a search by one worker gives a shortest trace. No step of a trace before its last refutes anything. */
    private void straighten() throws IOException {
        if (TLCGlobals.mainChecker == null || TLCGlobals.getNumWorkers() > 1) {
            return;
        }
        List<Goal> goals = behaviours.entrySet().stream()
                .filter(known -> known.getValue().loop().isEmpty())
                .map(known -> new Goal(
                        known.getKey(),
                        known.getValue(),
                        other -> refutes(other, known.getKey(), Math.max(0, other.last() - 1))))
                .toList();
        long allowance =
                LEAST_ALLOWANCE + ALLOWANCE_FOR_EACH_STATE * TLCGlobals.mainChecker.getDistinctStatesGenerated();
        diagnose(Attempt.of(new FewestSwitches(tool, goals, allowance)::search).orElse(Map.of()));
    }

    private void compare() throws IOException {
        if (!Files.isDirectory(Path.of(UNEDITED))) {
            return;
        }
        Map<String, List<Map<String, IValue>>> values = new HashMap<>();
        behaviours.forEach((operator, behaviour) -> values.put(
                operator,
                Stream.concat(
                                behaviour.states().stream(),
                                behaviour.loop().stream().mapToObj(behaviour.states()::get))
                        .map(States::variables)
                        .toList()));
        Unedited unedited = Unedited.load(Path.of(UNEDITED), tool.getRootName());
        values.forEach((operator, states) -> explained.computeIfPresent(
                operator,
                (unused, known) -> known.with(
                        new Diagnosis(known.diagnosis().fault(), Optional.of(unedited.departures(states))))));
        Explained.write(explained);
    }
}
