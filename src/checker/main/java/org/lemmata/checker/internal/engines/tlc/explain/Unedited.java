package org.lemmata.checker.internal.engines.tlc.explain;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.tla.Diagnosis.Departure;
import tlc2.tool.ITool;
import tlc2.tool.TLCState;
import tlc2.tool.impl.FastTool;
import tlc2.value.IValue;
import tlc2.value.impl.StringValue;
import util.SimpleFilenameToStream;
import util.ToolIO;
import util.UniqueString;

/** A mutant's specification without its edits, to tell which steps of a counterexample only the mutant can take. */
record Unedited(ITool tool) {

    /** TLC keeps the layout of a state in static fields, so no state or tool that was made before this is of use after it. */
    static Unedited load(Path folder, String module) {
        UniqueString.internTbl.toMap().values().forEach(name -> name.setLoc(-1));
        ToolIO.setUserDir(folder.toAbsolutePath().toString());
        return new Unedited(new FastTool(module, "Model", new SimpleFilenameToStream()));
    }

    /** @param states the variables of each state, and for a loop at last again those of the state to which it returns */
    List<Departure> departures(List<Map<String, IValue>> states) {
        List<Departure> departures = new ArrayList<>();
        for (int i = 1; i < states.size(); i++) {
            TLCState before = state(states.get(i - 1));
            TLCState after = state(states.get(i));
            List<TLCState> possible = successors(before);
            if (!differences(before, after).isEmpty()
                    && possible.stream()
                            .noneMatch(other -> differences(other, after).isEmpty())) {
                int mover = States.mover(before, after);
                // Without a pc, the other step could be another process's.
                boolean isKnown = mover != StateSpace.NOBODY || before.lookup("pc") instanceof StringValue;
                Optional<Map<String, String>> instead = possible.stream()
                        .filter(other -> isKnown && States.mover(before, other) == mover)
                        .map(other -> differences(other, after))
                        .min(Comparator.comparingInt(Map::size));
                departures.add(new Departure(i + 1, instead));
            }
        }
        return departures;
    }

    /** An action that is an error in a state has no step from it. */
    private List<TLCState> successors(TLCState state) {
        return Stream.of(tool.getActions())
                .flatMap(action -> Attempt.of(() -> States.list(tool.getNextStates(action, state))).stream())
                .flatMap(List::stream)
                .filter(tool::isGoodState)
                .toList();
    }

    /** Leaves out the variables that an edit has added, and throws if one has been taken away. */
    private static TLCState state(Map<String, IValue> variables) {
        TLCState state = TLCState.Empty.createEmpty();
        Stream.of(state.getVars())
                .forEach(variable -> state.bind(
                        variable.getName(),
                        Optional.ofNullable(variables.get(variable.getName().toString()))
                                .orElseThrow()));
        return state;
    }

    private static Map<String, String> differences(TLCState state, TLCState from) {
        Map<String, String> differences = new TreeMap<>();
        States.variables(state).forEach((name, value) -> {
            if (!States.same(value, from.lookup(name))) {
                differences.put(name, value.toString());
            }
        });
        return differences;
    }
}
