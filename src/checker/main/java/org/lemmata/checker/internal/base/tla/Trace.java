package org.lemmata.checker.internal.base.tla;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/**
 * A behaviour of a specification.
 *
 * @param loop for one that goes on for ever, the number of the state that follows the last: the last's own if it stutters
 */
public record Trace(List<State> states, OptionalInt loop, Diagnosis diagnosis) {

    /** A state, and the name of the action that led to it. */
    public record State(String action, Map<String, Value> values) {}

    public Trace(List<State> states, OptionalInt loop) {
        this(states, loop, Diagnosis.NONE);
    }

    public Trace undiagnosed() {
        return new Trace(states, loop);
    }
}
