package org.lemmata.checker.internal.engines.tlc.explain;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import tlc2.tool.TLCState;
import tlc2.tool.TLCStateInfo;

/**
 * A trace in TLC's own states. Positions count from 0.
 *
 * @param actions for each state, the name of the action that led to it
 * @param loop for one that goes on for ever, the position that follows the last
 */
record Behaviour(List<TLCState> states, List<String> actions, OptionalInt loop) {
    static final String INITIAL = "Initial";

    static Behaviour of(List<TLCStateInfo> trace) {
        return new Behaviour(
                trace.stream().map(step -> step.state).toList(),
                trace.stream()
                        .map(step -> Recording.actionIn(step.info.toString()))
                        .toList(),
                OptionalInt.empty());
    }

    int last() {
        return states.size() - 1;
    }

    /** A finite one is taken to stutter at its end. */
    int next(int position) {
        return position < last() ? position + 1 : loop.orElse(position);
    }

    /** This position, and each that comes after it. */
    IntStream from(int position) {
        return IntStream.concat(
                IntStream.rangeClosed(position, last()), IntStream.range(loop.orElse(position), position));
    }

    Behaviour with(UnaryOperator<TLCState> change) {
        return new Behaviour(states.stream().map(change).toList(), actions, loop);
    }
}
