package org.lemmata.prover.internal.tla;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.lemmata.prover.internal.smt.Term;
import org.lemmata.prover.internal.smt.Terms;
import org.lemmata.prover.internal.values.Functions;
import org.lemmata.prover.internal.values.Sequences;
import org.lemmata.prover.internal.values.SetValue;
import org.lemmata.prover.internal.values.Sets;
import org.lemmata.prover.internal.values.Value;
import org.lemmata.prover.internal.values.Value.Kind;
import org.lemmata.prover.internal.values.Values;

/** The operators that take the values of all their arguments. */
final class StrictOperators {
    private final Map<String, Function<List<Value>, Value>> table = new HashMap<>();
    private final Values values;
    private final Terms terms;

    StrictOperators(Values values) {
        this.values = values;
        terms = values.terms;
        addLogic();
        addNumbers();
        addSets();
        addFunctions();
    }

    Optional<Function<List<Value>, Value>> named(String name) {
        return Optional.ofNullable(table.get(name));
    }

    private void unary(String name, UnaryOperator<Value> operation) {
        table.put(name, arguments -> operation.apply(arguments.get(0)));
    }

    private void binary(String name, BinaryOperator<Value> operation) {
        table.put(name, arguments -> operation.apply(arguments.get(0), arguments.get(1)));
    }

    private void test(String name, BiFunction<Value, Value, Term> test) {
        binary(name, (one, other) -> values.truth(test.apply(one, other)));
    }

    private void addLogic() {
        table.put("TRUE", none -> values.truth(terms.yes));
        table.put("FALSE", none -> values.truth(terms.no));
        table.put("BOOLEAN", none -> values.sets.of(List.of(values.truth(terms.no), values.truth(terms.yes))));
        unary("\\lnot", value -> values.truth(terms.not(values.term(value, Kind.BOOLEAN))));
        test("\\equiv", (one, other) -> terms.equal(values.term(one, Kind.BOOLEAN), values.term(other, Kind.BOOLEAN)));
        test("=", values::equal);
        test("/=", (one, other) -> terms.not(values.equal(one, other)));
        unary("TLCEval", value -> value);
        unary("$Nop", value -> value);
    }

    private Term number(Value value) {
        return values.term(value, Kind.INTEGER);
    }

    private void addNumbers() {
        Map.<String, BinaryOperator<Term>>of(
                        "+", terms::plus,
                        "-", terms::minus,
                        "*", terms::times,
                        "%", (one, other) -> terms.remainder(one, divisor(other), values.small),
                        "\\div", (one, other) -> terms.quotient(one, divisor(other), values.small))
                .forEach((name, operation) ->
                        binary(name, (one, other) -> values.integer(operation.apply(number(one), number(other)))));
        unary("-.", value -> values.integer(terms.minus(terms.number(0), number(value))));
        test("<", (one, other) -> terms.less(number(one), number(other)));
        test(">", (one, other) -> terms.less(number(other), number(one)));
        test("\\leq", (one, other) -> terms.atMost(number(one), number(other)));
        test("\\geq", (one, other) -> terms.atMost(number(other), number(one)));
        binary("..", (one, other) -> values.sets.interval(number(one), number(other)));
        table.put("Int", none -> values.sets.scalars(Kind.INTEGER, any -> terms.yes));
        table.put("Nat", none -> values.sets.scalars(Kind.INTEGER, number -> terms.atMost(terms.number(0), number)));
        table.put("STRING", none -> values.sets.scalars(Kind.STRING, any -> terms.yes));
        unary("ToString", value -> values.digits(number(value)));
    }

    private Term divisor(Term number) {
        values.context.need(terms.less(terms.number(0), number), "a divisor is not positive");
        return number;
    }

    private void addSets() {
        Sets sets = values.sets;
        table.put("$SetEnumerate", sets::of);
        table.put(
                "$CartesianProd",
                all -> Operators.product(values, all.stream().map(values::set).toList()));
        test("\\in", (member, set) -> values.set(set).has(member));
        test("\\notin", (member, set) -> terms.not(values.set(set).has(member)));
        test("\\subseteq", (one, other) -> sets.isSubset(values.set(one), values.set(other)));
        binary("\\union", (one, other) -> sets.union(values.set(one), values.set(other)));
        binary("\\intersect", (one, other) -> sets.filter(values.set(one), values.set(other)::has));
        binary("\\", (one, other) -> {
            SetValue without = values.set(other);
            return sets.filter(values.set(one), member -> terms.not(without.has(member)));
        });
        unary("SUBSET", set -> sets.subsets(values.set(set)));
        unary("UNION", set -> sets.flatten(values.set(set)));
    }

    private void addFunctions() {
        Functions functions = values.functions;
        Sequences sequences = values.sequences;
        table.put("$Tuple", functions::tuple);
        binary("$RcdSelect", functions::apply);
        unary("DOMAIN", functions::domain);
        binary("$SetOfFcns", (domain, range) -> {
            SetValue results = values.set(range);
            return functions.all(values.set(domain), any -> results);
        });
        binary(":>", (key, value) -> functions.of(values.sets.of(List.of(key)), any -> value));
        binary("@@", functions::overlay);
        unary("Seq", set -> sequences.all(values.set(set)));
        unary("Len", sequences::length);
        unary("Head", sequence -> functions.apply(sequence, values.integer(1)));
        unary("Tail", sequences::tail);
        binary("\\o", sequences::concatenate);
        binary("Append", (sequence, item) -> sequences.concatenate(sequence, functions.tuple(List.of(item))));
        table.put(
                "SubSeq",
                arguments -> sequences.part(arguments.get(0), number(arguments.get(1)), number(arguments.get(2))));
    }
}
