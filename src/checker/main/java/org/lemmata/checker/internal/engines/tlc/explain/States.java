package org.lemmata.checker.internal.engines.tlc.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tlc2.tool.StateVec;
import tlc2.tool.TLCState;
import tlc2.util.FP64;
import tlc2.value.IValue;
import tlc2.value.impl.FcnRcdValue;
import tlc2.value.impl.RecordValue;
import tlc2.value.impl.TupleValue;
import tlc2.value.impl.Value;

/** Questions about TLC's states and values. */
final class States {
    private States() {}

    static List<TLCState> list(StateVec states) {
        return IntStream.range(0, states.size()).mapToObj(states::elementAt).toList();
    }

    static Map<String, IValue> variables(TLCState state) {
        Map<String, IValue> variables = new TreeMap<>();
        state.getVals().forEach((name, value) -> variables.put(name.toString(), value));
        return variables;
    }

    /** To compare values of different kinds is an error in TLC, so this goes by fingerprints. */
    @SuppressWarnings("ReferenceEquality")
    static boolean same(IValue one, IValue other) {
        return one == other || one.fingerPrint(FP64.New()) == other.fingerPrint(FP64.New());
    }

    static Optional<FcnRcdValue> function(@Nullable IValue value) {
        return value instanceof FcnRcdValue || value instanceof TupleValue || value instanceof RecordValue
                ? Optional.of((FcnRcdValue) ((Value) value).toFcnRcd().normalize())
                : Optional.empty();
    }

    /** As {@link StateSpace#mover}. */
    static int mover(TLCState before, TLCState after) {
        Optional<FcnRcdValue> pc = function(before.lookup("pc"));
        if (pc.isEmpty()) {
            return StateSpace.NOBODY;
        }
        int moved = changedEntry(pc.get(), after.lookup("pc"));
        if (moved != StateSpace.NOBODY) {
            return moved;
        }
        List<Integer> changed = new ArrayList<>();
        variables(before)
                .forEach((name, value) -> function(value)
                        .filter(each -> same(each.getDomain(), pc.get().getDomain()))
                        .ifPresent(each -> changed.add(changedEntry(each, after.lookup(name)))));
        return changed.stream()
                .filter(index -> index != StateSpace.NOBODY)
                .findFirst()
                .orElse(StateSpace.NOBODY);
    }

    private static int changedEntry(FcnRcdValue before, IValue after) {
        return function(after)
                .filter(now -> now.values.length == before.values.length)
                .map(now -> Arrays.mismatch(before.values, now.values, (one, other) -> same(one, other) ? 0 : 1))
                .orElse(StateSpace.NOBODY);
    }
}
