package org.lemmata.checker.internal.engines.tlc.explain;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tlc2.tool.TLCState;
import tlc2.value.IValue;
import tlc2.value.impl.FcnRcdValue;
import tlc2.value.impl.Value;
import util.UniqueString;

/** Finds the variables that a formula reads, and which of their entries: those without which it has no value, or another. */
record Marks(Evaluator evaluator, Formula formula) {
    private static final int FEW = 4;
    private static final int MOST_TRIED = 200;

    /** A variable of which it reads many entries is marked as a whole, and also at those keys that are among the named values. */
    List<List<String>> among(Collection<IValue> named) {
        List<List<String>> marks = new ArrayList<>();
        States.variables(state()).forEach((name, value) -> {
            UniqueString variable = UniqueString.uniqueStringOf(name);
            if (isChangedBy(state -> state.copy().unbind(variable))) {
                List<Value> read = keysRead(variable, value);
                boolean isWhole =
                        read.isEmpty() || read.size() > FEW || keys(value).count() > MOST_TRIED;
                if (isWhole) {
                    marks.add(List.of(name));
                }
                (isWhole ? named(read, value, named) : read).forEach(key -> marks.add(List.of(name, key.toString())));
            }
        });
        return marks;
    }

    private List<Value> keysRead(UniqueString variable, IValue value) {
        return keys(value)
                .limit(MOST_TRIED)
                .filter(key -> isChangedBy(state -> state.copy().bind(variable, without(key, state.lookup(variable)))))
                .toList();
    }

    /** A number may be a process's and a node's alike, and is then taken for the process's. */
    private List<Value> named(List<Value> read, IValue variable, Collection<IValue> named) {
        List<Value> processes = keys(state().lookup("pc")).toList();
        boolean ofProcesses = keys(variable).allMatch(key -> isAmong(key, processes));
        return read.stream()
                .filter(key -> isAmong(key, named) && (ofProcesses || !isAmong(key, processes)))
                .toList();
    }

    private static boolean isAmong(Value key, Collection<? extends IValue> values) {
        return values.stream()
                .anyMatch(value -> Attempt.of(() -> States.same(key, value)).orElse(false));
    }

    private static Stream<Value> keys(IValue value) {
        return States.function(value).stream().flatMap(function -> Stream.of(function.getDomainAsValues()));
    }

    private static IValue without(Value key, IValue value) {
        return States.function(value)
                .<IValue>map(function -> {
                    Value[] keys = function.getDomainAsValues();
                    int[] kept = IntStream.range(0, keys.length)
                            .filter(i -> !States.same(keys[i], key))
                            .toArray();
                    return new FcnRcdValue(
                            IntStream.of(kept).mapToObj(i -> keys[i]).toArray(Value[]::new),
                            IntStream.of(kept).mapToObj(i -> function.values[i]).toArray(Value[]::new),
                            true);
                })
                .orElse(value);
    }

    private boolean isChangedBy(UnaryOperator<TLCState> change) {
        Evaluator changed =
                new Evaluator(evaluator.tool(), evaluator.behaviour().with(change));
        return !Attempt.of(() -> changed.holds(formula)).equals(Optional.of(evaluator.holds(formula)));
    }

    private TLCState state() {
        return evaluator.behaviour().states().get(evaluator.step(formula) - 1);
    }
}
