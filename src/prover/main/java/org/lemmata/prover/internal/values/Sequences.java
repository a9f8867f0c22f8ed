package org.lemmata.prover.internal.values;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.lemmata.prover.internal.smt.Term;
import org.lemmata.prover.internal.smt.Terms;
import org.lemmata.prover.internal.values.Value.Case;
import org.lemmata.prover.internal.values.Value.Kind;
import org.lemmata.prover.internal.values.Value.Mapping;
import org.lemmata.prover.internal.values.Value.Scalar;
import org.lemmata.prover.internal.values.Value.Table;

/** The operators of the module Sequences. */
public final class Sequences {
    /** The length of the longest sequence in a small example. */
    private static final int SHORT = 3;

    private final Values values;
    private final Terms terms;
    private final boolean small;

    Sequences(Values values, boolean small) {
        this.values = values;
        this.terms = values.terms;
        this.small = small;
    }

    /** Nothing, if it is no tuple. */
    public Optional<List<Value>> items(Table table) {
        List<Value> items = new ArrayList<>();
        while (items.size() < table.entries().size()) {
            Value item = table.entries().get(values.integer(items.size() + 1L));
            if (item == null) {
                return Optional.empty();
            }
            items.add(item);
        }
        return Optional.of(items);
    }

    private Optional<List<Value>> itemsOf(Value value) {
        return value instanceof Table table ? items(table) : Optional.empty();
    }

    private Optional<Term> lengthOf(Value value) {
        if (value instanceof Mapping mapping) {
            return Optional.of(mapping.domain()
                    .length()
                    .orElseThrow(() -> new Refusal("a function as a sequence, unless its domain is written 1..n")));
        }
        return itemsOf(value).map(items -> terms.number(items.size()));
    }

    private Value onSequence(Value value, BiFunction<Value, Term, Value> operation) {
        return values.each(
                value,
                one -> lengthOf(one)
                        .map(length -> operation.apply(one, length))
                        .orElseGet(() -> values.undefined("a value is no sequence")));
    }

    /** @param length is not negative, if the result matters */
    private SetValue places(Term length) {
        return values.sets.interval(terms.number(1), length).withLength(Optional.of(length));
    }

    private Value of(Term length, Function<Term, Value> item) {
        return values.context.quietly(() ->
                values.functions.of(places(length), place -> item.apply(values.term(place, Kind.INTEGER))));
    }

    private Value at(Value sequence, Term place) {
        return values.functions.at(sequence, values.integer(place));
    }

    public Value length(Value sequence) {
        return onSequence(sequence, (one, length) -> values.integer(length));
    }

    public Value tail(Value sequence) {
        return onSequence(sequence, (one, length) -> {
            values.context.need(terms.less(terms.number(0), length), "the tail of an empty sequence is taken");
            return of(terms.minus(length, terms.number(1)), place -> at(one, terms.plus(place, terms.number(1))));
        });
    }

    public Value part(Value sequence, Term from, Term to) {
        return onSequence(sequence, (one, length) -> {
            Term empty = terms.less(to, from);
            Term skipped = terms.minus(from, terms.number(1));
            values.context.need(
                    terms.or(empty, terms.and(terms.atMost(terms.number(0), skipped), terms.atMost(to, length))),
                    "a SubSeq is outside its sequence");
            return byCases(
                    to,
                    last -> of(
                            terms.ite(terms.less(last, from), terms.number(0), terms.minus(last, skipped)),
                            place -> at(one, terms.plus(place, skipped))));
        });
    }

    /** Takes a choice between numbers apart. */
    private Value byCases(Term term, Function<Term, Value> operation) {
        List<Term> parts = term.arguments();
        return term.is("ite")
                ? values.ite(
                        parts.get(0), () -> byCases(parts.get(1), operation), () -> byCases(parts.get(2), operation))
                : operation.apply(term);
    }

    public Value concatenate(Value first, Value second) {
        if (first instanceof Scalar left && left.kind() == Kind.STRING) {
            return byCases(
                    left.term(),
                    one -> byCases(values.term(second, Kind.STRING), other -> values.string(text(one) + text(other))));
        }
        return values.each(first, head -> {
            if (head instanceof Scalar scalar && scalar.kind() == Kind.STRING) {
                return concatenate(head, second);
            }
            return onSequence(
                    head,
                    (one, length) -> onSequence(
                            second,
                            (other, more) -> of(
                                    terms.plus(length, more),
                                    place -> values.ite(
                                            terms.atMost(place, length),
                                            () -> at(one, place),
                                            () -> at(other, terms.minus(place, length))))));
        });
    }

    private String text(Term string) {
        return values.textOf(
                string.number().orElseThrow(() -> new Refusal("the joining of strings that are not known")));
    }

    public SetValue all(SetValue items) {
        Function<Term, SetValue> ofLength = length -> values.functions.all(places(length), any -> items);
        Function<Value, Term> has = value -> values.context.quietly(() -> values.test(
                value,
                one -> lengthOf(one)
                        .map(length -> terms.and(
                                terms.atMost(terms.number(0), length),
                                values.sets.forAll(
                                        places(length), place -> items.has(values.functions.at(one, place)))))
                        .orElse(terms.no)));
        return SetValue.of(has, unknowns -> {
            Term length = unknowns.part("length").integer();
            if (!small) {
                Case any = ofLength.apply(length).any(unknowns);
                return new Case(terms.and(terms.atMost(terms.number(0), length), any.guard()), any.value());
            }
            List<Term> guards = new ArrayList<>();
            List<Case> cases = new ArrayList<>();
            for (int size = 0; size <= SHORT; size++) {
                Case any = ofLength.apply(terms.number(size)).any(unknowns);
                Term chosen = terms.equal(length, terms.number(size));
                guards.add(terms.and(chosen, any.guard()));
                cases.add(new Case(chosen, any.value()));
            }
            return new Case(terms.or(guards), values.oneOf(cases));
        });
    }
}
