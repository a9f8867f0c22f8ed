package org.lemmata.checker.internal.engines.tlc.compiled.search;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lemmata.checker.internal.engines.tlc.compiled.code.Evaluation;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Fn;
import org.lemmata.checker.internal.engines.tlc.compiled.values.TlcValues;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Val;
import tlc2.tool.ITool;
import tlc2.tool.StateVec;
import tlc2.tool.TLCState;
import tlc2.tool.TLCStateInfo;

/**
 * Has TLC take each step of a path that the compiled search found, so that a trace is never ours alone.
 *
 * @param tries how often TLC may try for one step, which is more than once where it chooses at random
 */
public record Confirmation(ITool tool, CompiledModel model, List<TLCState> initial, int tries) {

    /**
     * TLC's own states, each with the name of its action, if it can follow the path and then go through these states.
     * Several states may have a fingerprint, under a view or a symmetry, so it tries each.
     */
    public Optional<List<TLCStateInfo>> follow(List<Long> path, List<Val[]> then) {
        Evaluation run = new Evaluation();
        List<Predicate<Val[]>> wanted = new ArrayList<>();
        path.forEach(fingerprint -> wanted.add(state -> model.fingerprint(state, run) == fingerprint));
        then.forEach(values -> wanted.add(state -> Val.same(Fn.sequence(state), Fn.sequence(values))));
        List<TLCStateInfo> ends =
                matching(initial.stream().map(state -> new TLCStateInfo(state, "Initial")), wanted.get(0));
        for (Predicate<Val[]> next : wanted.subList(1, wanted.size())) {
            List<TLCStateInfo> from = ends;
            ends = List.of();
            for (int i = 0; i < tries && ends.isEmpty(); i++) {
                ends = matching(from.stream().flatMap(this::successors), next);
            }
        }
        return ends.stream().findFirst().map(Confirmation::traceTo);
    }

    private static List<TLCStateInfo> matching(Stream<TLCStateInfo> states, Predicate<Val[]> wanted) {
        Set<Long> seen = new HashSet<>();
        return states.filter(each -> {
                    Val[] values = TlcValues.of(each.state);
                    return wanted.test(values) && seen.add(Fn.sequence(values).hash);
                })
                .toList();
    }

    private Stream<TLCStateInfo> successors(TLCStateInfo from) {
        boolean isWithin = tool.isInModel(from.state)
                && (from.predecessorState == null || tool.isInActions(from.predecessorState.state, from.state));
        return Stream.of(tool.getActions()).filter(action -> isWithin).flatMap(action -> {
            StateVec states = tool.getNextStates(action, from.state);
            return IntStream.range(0, states.size()).mapToObj(i -> {
                TLCStateInfo next = new TLCStateInfo(states.elementAt(i), action.getLocation());
                next.predecessorState = from;
                return next;
            });
        });
    }

    private static List<TLCStateInfo> traceTo(TLCStateInfo last) {
        List<TLCStateInfo> trace = new ArrayList<>();
        for (TLCStateInfo state = last; state != null; state = state.predecessorState) {
            trace.add(0, state);
        }
        return trace;
    }
}
