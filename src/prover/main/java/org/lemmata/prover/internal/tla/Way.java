package org.lemmata.prover.internal.tla;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lemmata.prover.internal.smt.Term;
import org.lemmata.prover.internal.values.Value;
import tla2sany.semantic.SemanticNode;

/**
 * One way through an action, as far as it has been followed.
 *
 * @param action the innermost definition that is one of the action's alternatives
 * @param chosen what its existential quantifiers have chosen, in order
 * @param leaves the assignments and tests that it has passed
 */
public record Way(String action, Term guard, State state, List<Value> chosen, List<SemanticNode> leaves) {

    Way named(String name) {
        return new Way(name, guard, state, chosen, leaves);
    }

    Way guarded(Term whole) {
        return new Way(action, whole, state, chosen, leaves);
    }

    Way passing(Expression leaf, State after) {
        return new Way(
                action,
                guard,
                after,
                chosen,
                Stream.concat(leaves.stream(), Stream.of(leaf.node)).toList());
    }

    Way choosing(Value value) {
        return new Way(
                action,
                guard,
                state,
                Stream.concat(chosen.stream(), Stream.of(value)).toList(),
                leaves);
    }

    /** The first number that it has chosen, which is usually the process that moves. */
    public Optional<Term> actor() {
        return chosen.stream()
                .flatMap(value -> value instanceof Value.Scalar scalar && scalar.kind() != Value.Kind.BOOLEAN
                        ? Stream.of(scalar.term())
                        : Stream.of())
                .findFirst();
    }
}
