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
import java.util.OptionalLong;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.tla.Diagnosis;
import org.lemmata.checker.internal.engines.tlc.explain.FewestSwitches.Goal;
import tla2sany.semantic.OpDefNode;
import tlc2.TLCGlobals;
import tlc2.output.EC;
import tlc2.tool.ITool;
import tlc2.tool.TLCStateInfo;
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

    /** It bounds the memory that the search for fewer switches takes. */
    private static final int MOST_ALLOWANCE = 1_000_000;

    private final ITool tool;
    private final Path folder;
    private final StateSpace<?> space;
    private final Map<String, Behaviour> behaviours = new HashMap<>();
    private final Map<String, Explained> explained = new HashMap<>();

    private Explainer(ITool tool, Path folder, StateSpace<?> space) {
        this.tool = tool;
        this.folder = folder;
        this.space = space;
    }

    /**
     * Explains what TLC has just printed.
     *
     * @param outcome the code with which it ended
     */
    public static void explain(ITool tool, int outcome, List<String> operators) {
        // Only a search by one worker gives a shortest trace.
        boolean shortest = TLCGlobals.mainChecker != null && TLCGlobals.getNumWorkers() == 1;
        new Explainer(tool, Path.of(""), new TlcSpace(tool))
                .explain(
                        () -> printed(tool, outcome),
                        outcome == EC.TLC_DEADLOCK_REACHED ? List.of(DEADLOCK) : operators,
                        () -> shortest ? allowance(TLCGlobals.mainChecker.getDistinctStatesGenerated()) : 0);
    }

    /**
     * Explains the traces that another search has found, as far as TLC finds that they refute these operators.
     *
     * @param searched among how many states they are shortest ones, if they are
     */
    public static void explain(
            ITool tool,
            Path folder,
            List<List<TLCStateInfo>> traces,
            List<String> operators,
            StateSpace<?> space,
            OptionalLong searched) {
        new Explainer(tool, folder, space)
                .explain(
                        () -> traces.stream().map(Behaviour::of).toList(),
                        operators,
                        () -> searched.isPresent() ? allowance(searched.getAsLong()) : 0);
    }

    private static long allowance(long states) {
        return Math.min(MOST_ALLOWANCE, LEAST_ALLOWANCE + ALLOWANCE_FOR_EACH_STATE * states);
    }

    /** TLC prints an initial state only as text. */
    private static List<Behaviour> printed(ITool tool, int outcome) {
        return outcome == EC.TLC_INVARIANT_VIOLATED_INITIAL || outcome == EC.TLC_PROPERTY_VIOLATED_INITIAL
                ? States.list(tool.getInitStates()).stream()
                        .map(state -> new Behaviour(List.of(state), List.of(Behaviour.INITIAL), OptionalInt.empty()))
                        .toList()
                : Recording.behaviours();
    }

    /**
     * Prints nothing and never throws, so that it cannot touch a verdict of TLC's. With a TLC whose insides are not those
     * that it knows, it stops where they differ.
     */
    private void explain(Supplier<List<Behaviour>> found, List<String> operators, LongSupplier allowance) {
        PrintStream out = System.out;
        printTo(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
        try {
            collect(found.get(), operators);
            if (!behaviours.isEmpty()) {
                diagnose(Map.copyOf(behaviours));
                straighten(allowance.getAsLong());
                compare();
            }
        } catch (IOException | RuntimeException | LinkageError | StackOverflowError e) {
            // What has been written stands.
        } finally {
            printTo(out);
        }
    }

    private static void printTo(PrintStream stream) {
        System.setOut(stream);
        System.setErr(stream);
        ToolIO.out = stream;
        ToolIO.err = stream;
    }

    /** Takes for each operator the shortest trace that refutes it. */
    private void collect(List<Behaviour> found, List<String> operators) {
        for (String operator : operators) {
            found.stream()
                    .sorted(Comparator.comparingInt(Behaviour::last))
                    .filter(behaviour -> refutes(behaviour, operator, 0))
                    .findFirst()
                    .ifPresent(behaviour -> behaviours.put(operator, behaviour));
        }
    }

    private boolean refutes(Behaviour behaviour, String operator, int unchecked) {
        return Attempt.of(() -> definition(tool, operator)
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
    static Optional<OpDefNode> definition(ITool tool, String operator) {
        return Optional.ofNullable(tool.getRootModule().getOpDef(operator))
                .map(written -> tool.lookup(written) instanceof OpDefNode replaced ? replaced : written);
    }

    private void diagnose(Map<String, Behaviour> some) throws IOException {
        some.forEach((operator, behaviour) -> {
            Evaluator evaluator = new Evaluator(tool, behaviour);
            Optional<Diagnosis.Fault> fault = Attempt.of(() -> new FaultFinder(evaluator)
                    .in(definition(tool, operator)
                            .flatMap(evaluator::refutation)
                            .orElseThrow()));
            behaviours.put(operator, behaviour);
            explained.put(operator, Explained.of(behaviour, new Diagnosis(fault, Optional.empty())));
        });
        Explained.write(folder, explained);
    }

    /** No step of a shortest trace before its last refutes anything. */
    private void straighten(long allowance) throws IOException {
        List<Goal> goals = behaviours.entrySet().stream()
                .filter(known -> known.getValue().loop().isEmpty())
                .map(known -> new Goal(
                        known.getKey(),
                        known.getValue(),
                        other -> refutes(other, known.getKey(), Math.max(0, other.last() - 1))))
                .toList();
        diagnose(Attempt.of(() -> new FewestSwitches<>(space, goals, allowance).search())
                .orElse(Map.of()));
    }

    private void compare() throws IOException {
        if (!Files.isDirectory(folder.resolve(UNEDITED))) {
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
        Unedited unedited = Unedited.load(folder.resolve(UNEDITED), tool.getRootName());
        values.forEach((operator, states) -> explained.computeIfPresent(
                operator,
                (unused, known) -> known.with(
                        new Diagnosis(known.diagnosis().fault(), Optional.of(unedited.departures(states))))));
        Explained.write(folder, explained);
    }
}
