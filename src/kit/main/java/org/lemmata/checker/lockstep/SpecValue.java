package org.lemmata.checker.lockstep;

import java.util.List;

/** A state of a specification, or a value in one. {@code toString} gives it as TLC prints it. */
public interface SpecValue {

    /**
     * A variable of a state, a field of a record, or an entry of a function.
     *
     * @param key whose {@code toString} is the key as TLC prints it, with or without a string's quotes
     * @throws IllegalArgumentException if there is none
     */
    SpecValue get(Object key);

    /** The keys of a function or a record, or the members of a set. */
    List<SpecValue> keys();

    /**
     * Of the state that a harness's {@code operation} is given: the name of the action that led to it. That is the last
     * definition that the next-state relation chooses, by {@code \/} and {@code \E}, before it comes to a conjunction.
     */
    default String action() {
        throw new IllegalArgumentException("Only the state after a call has an action, and not " + this);
    }

    /** Of the same state: a record of that action's parameters, and of the names that a {@code \E} or a {@code with} binds on the way. */
    default SpecValue arguments() {
        throw new IllegalArgumentException("Only the state after a call has arguments, and not " + this);
    }

    default int asInt() {
        return Integer.parseInt(toString());
    }

    /** As TLC prints it, but a string without its quotes. */
    default String asText() {
        return toString().replaceFirst("(?s)^\"(.*)\"$", "$1");
    }
}
