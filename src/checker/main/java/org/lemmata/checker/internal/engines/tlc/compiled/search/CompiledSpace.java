package org.lemmata.checker.internal.engines.tlc.compiled.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.internal.engines.tlc.compiled.code.Evaluation;
import org.lemmata.checker.internal.engines.tlc.compiled.code.Program;
import org.lemmata.checker.internal.engines.tlc.compiled.values.FiniteSet;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Fn;
import org.lemmata.checker.internal.engines.tlc.compiled.values.TlcValues;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Undefined;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Val;
import org.lemmata.checker.internal.engines.tlc.explain.StateSpace;
import tlc2.tool.TLCState;
import tlc2.tool.TLCStateInfo;

/** The states and steps that compiled code finds, for the search for a trace with fewer switches. */
public final class CompiledSpace implements StateSpace<Val[]> {
    private final CompiledModel model;
    private final List<Val[]> initial;
    private final Confirmation confirmation;
    private final Evaluation run = new Evaluation();

    /** The variables' indices, in the order of their names. */
    private final int[] variables;

    private final int pc;

    public CompiledSpace(CompiledModel model, List<Val[]> initial, Confirmation confirmation) {
        this.model = model;
        this.initial = initial;
        this.confirmation = confirmation;
        List<String> names = TlcValues.variableNames();
        this.variables = names.stream().sorted().mapToInt(names::indexOf).toArray();
        this.pc = names.indexOf("pc");
    }

    @Override
    public List<Val[]> initial() {
        return initial;
    }

    @Override
    public List<Val[]> successors(Val[] state) {
        try {
            return model.successors(state, run);
        } catch (Undefined e) {
            return List.of();
        }
    }

    @Override
    public boolean allows(Val @Nullable [] before, Val[] state) {
        return model.allows(before, state, run);
    }

    @Override
    public long fingerprint(Val[] state) {
        return model.fingerprint(state, run);
    }

    @Override
    public int mover(Val[] before, Val[] after) {
        if (pc < 0 || !(before[pc] instanceof Fn labels)) {
            return NOBODY;
        }
        int moved = changedEntry(labels.keys, labels, after[pc]);
        for (int i = 0; moved == NOBODY && i < variables.length; i++) {
            moved = changedEntry(labels.keys, before[variables[i]], after[variables[i]]);
        }
        return moved;
    }

    private static int changedEntry(FiniteSet processes, Val before, Val after) {
        return before instanceof Fn old
                        && after instanceof Fn now
                        && Val.same(old.keys, processes)
                        && now.values.length == old.values.length
                ? Arrays.mismatch(old.values, now.values, (one, other) -> Val.same(one, other) ? 0 : 1)
                : NOBODY;
    }

    @Override
    public BiPredicate<Val @Nullable [], Val[]> endingLike(List<TLCState> trace) {
        Val[] last = TlcValues.of(trace.get(trace.size() - 1));
        Val[] before = trace.size() > 1 ? TlcValues.of(trace.get(trace.size() - 2)) : null;
        List<BiPredicate<Val @Nullable [], Val[]>> failures = new ArrayList<>();
        model.invariants().forEach(formula -> failures.add((from, to) -> isFalse(formula, to, Program.NO_STATE)));
        model.actionProperties()
                .forEach(formula -> failures.add((from, to) -> from != null && isFalse(formula, from, to)));
        failures.removeIf(failure -> !failure.test(before, last));
        return failures.isEmpty()
                ? (from, to) -> successors(to).isEmpty()
                : (from, to) -> failures.stream().anyMatch(failure -> failure.test(from, to));
    }

    private boolean isFalse(Program.Formula formula, Val[] state, Val[] next) {
        try {
            return !formula.on(state, next, run).asBoolean();
        } catch (Undefined e) {
            return false;
        }
    }

    @Override
    public Optional<List<TLCStateInfo>> inTlc(List<Val[]> states) {
        return confirmation.follow(List.of(), states);
    }
}
