package org.lemmata.checker.internal.engines.tlc.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import tlc2.tool.Action;
import tlc2.tool.ITool;
import tlc2.tool.TLCState;
import tlc2.tool.TLCStateInfo;

/** The states and steps that TLC's interpreter finds. */
record TlcSpace(ITool tool) implements StateSpace<TlcSpace.Step> {

    /** A state, and the action that led to it, if any. */
    record Step(TLCState state, @Nullable Action action) {}

    @Override
    public List<Step> initial() {
        return States.list(tool.getInitStates()).stream()
                .map(state -> new Step(state, null))
                .toList();
    }

    @Override
    public List<Step> successors(Step last) {
        List<Step> successors = new ArrayList<>();
        for (Action action : tool.getActions()) {
            Attempt.of(() -> States.list(tool.getNextStates(action, last.state()))).orElse(List.of()).stream()
                    .filter(tool::isGoodState)
                    .forEach(state -> successors.add(new Step(state, action)));
        }
        return successors;
    }

    @Override
    public boolean allows(@Nullable Step before, Step step) {
        return tool.isInModel(step.state()) && (before == null || tool.isInActions(before.state(), step.state()));
    }

    @Override
    public long fingerprint(Step step) {
        return step.state().fingerPrint();
    }

    @Override
    public int mover(Step before, Step after) {
        return States.mover(before.state(), after.state());
    }

    @Override
    public BiPredicate<@Nullable Step, Step> endingLike(List<TLCState> trace) {
        return (before, last) -> true;
    }

    @Override
    public Optional<List<TLCStateInfo>> inTlc(List<Step> steps) {
        return Optional.of(steps.stream()
                .map(step -> new TLCStateInfo(step.state(), name(step.action())))
                .toList());
    }

    private static String name(@Nullable Action action) {
        return action == null
                ? Behaviour.INITIAL
                : action.getOpDef() == null ? "Action" : action.getName().toString();
    }
}
