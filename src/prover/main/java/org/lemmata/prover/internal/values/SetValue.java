package org.lemmata.prover.internal.values;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.lemmata.prover.internal.smt.Term;

/**
 * A set.
 *
 * @param any makes a member from unknowns. Each member is what it makes for some values of those that satisfy the guard, and
 *     nothing else is
 * @param candidates values among which all members are, if there is such a list
 * @param kinds the kinds of its members, if they are all scalars, and {@code has} needs no search
 * @param most a number that its size does not exceed, if it is known to be finite
 * @param length n, if it is 1..n for an n that is not negative
 */
public record SetValue(
        Function<Value, Term> has,
        Function<Unknowns, Value.Case> any,
        Optional<List<Value>> candidates,
        Optional<Set<Value.Kind>> kinds,
        Optional<Term> most,
        Optional<Term> length)
        implements Value {

    static SetValue of(Function<Value, Term> has, Function<Unknowns, Value.Case> any) {
        return new SetValue(has, any, Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());
    }

    SetValue among(Optional<List<Value>> values) {
        return new SetValue(has, any, values, kinds, most, length);
    }

    SetValue atMost(Optional<Term> size) {
        return new SetValue(has, any, candidates, kinds, size, length);
    }

    SetValue withLength(Optional<Term> size) {
        return new SetValue(has, any, candidates, kinds, most, size);
    }

    public Term has(Value value) {
        return has.apply(value);
    }

    public Value.Case any(Unknowns unknowns) {
        return any.apply(unknowns);
    }
}
