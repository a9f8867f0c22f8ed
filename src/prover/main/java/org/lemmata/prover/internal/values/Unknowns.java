package org.lemmata.prover.internal.values;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.lemmata.prover.internal.smt.Term;
import org.lemmata.prover.internal.smt.Terms;

/**
 * Gives the unknowns from which a member of a set is made. Each has a name, and may be a function of some terms.
 *
 * @param bound if they are to be bound by a quantifier: the variables that have been given, by name
 */
public record Unknowns(Terms terms, String name, List<Term> arguments, Optional<Map<String, Term>> bound) {
    public static Unknowns named(Terms terms, String name) {
        return new Unknowns(terms, name, List.of(), Optional.empty());
    }

    public static Unknowns toBind(Terms terms) {
        return new Unknowns(terms, "", List.of(), Optional.of(new LinkedHashMap<>()));
    }

    public List<Term> variables() {
        return List.copyOf(bound.orElseThrow().values());
    }

    public Unknowns part(Object suffix) {
        return new Unknowns(terms, name + "." + suffix, arguments, bound);
    }

    /** Those for one argument of a function. */
    Unknowns at(String shape, List<Term> more) {
        if (bound.isPresent()) {
            throw new Refusal("a quantifier over functions, sequences or infinite sets");
        }
        return new Unknowns(
                terms,
                name + "@" + shape,
                Stream.concat(arguments.stream(), more.stream()).toList(),
                bound);
    }

    Term truth() {
        return term(true);
    }

    Term integer() {
        return term(false);
    }

    private Term term(boolean isBoolean) {
        return bound.map(variables -> variables.computeIfAbsent(name + isBoolean, any -> terms.variable(isBoolean)))
                .orElseGet(() -> terms.symbol(name, arguments, isBoolean));
    }
}
