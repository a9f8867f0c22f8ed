package org.lemmata.prover.internal.values;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.lemmata.prover.internal.smt.Term;
import org.lemmata.prover.internal.smt.Terms;
import org.lemmata.prover.internal.values.Value.Case;
import org.lemmata.prover.internal.values.Value.Kind;
import org.lemmata.prover.internal.values.Value.Mapping;
import org.lemmata.prover.internal.values.Value.Scalar;
import org.lemmata.prover.internal.values.Value.Table;

/** Makes and applies functions, of which tuples and records are some. */
public final class Functions {
    private static final int FEW_TUPLES = 64;

    private final Values values;
    private final Terms terms;

    Functions(Values values) {
        this.values = values;
        this.terms = values.terms;
    }

    static boolean isFunction(Value value) {
        return value instanceof Table || value instanceof Mapping;
    }

    public Table tuple(List<? extends Value> items) {
        Map<Scalar, Value> entries = new LinkedHashMap<>();
        items.forEach(item -> entries.put(values.integer(entries.size() + 1L), item));
        return new Table(entries);
    }

    Table map(Table table, BiFunction<Scalar, Value, Value> change) {
        Map<Scalar, Value> entries = new LinkedHashMap<>();
        table.entries().forEach((key, value) -> entries.put(key, change.apply(key, value)));
        return new Table(entries);
    }

    /** The body is shown to be well defined here, and so need not be again. */
    public Value of(SetValue domain, UnaryOperator<Value> body) {
        Optional<List<Value>> keys = literals(domain);
        if (keys.isPresent()) {
            Map<Scalar, Value> entries = new LinkedHashMap<>();
            keys.get().forEach(key -> entries.put((Scalar) key, body.apply(key)));
            return new Table(entries);
        }
        values.sets.checkOnAll(domain, body);
        return new Mapping(domain, argument -> values.context.quietly(() -> body.apply(argument)));
    }

    private static Optional<List<Value>> literals(SetValue set) {
        return set.candidates()
                .filter(all -> all.stream()
                        .allMatch(key -> key instanceof Scalar scalar
                                && scalar.isLiteral()
                                && set.has(key).isTrue()));
    }

    /** Of one case of a function. */
    SetValue domainOf(Value function) {
        if (function instanceof Table table) {
            return values.sets
                    .of(List.copyOf(table.entries().keySet()))
                    .withLength(values.sequences.items(table).map(items -> terms.number(items.size())));
        }
        return ((Mapping) function).domain();
    }

    Value onFunction(Value value, UnaryOperator<Value> operation) {
        return values.each(
                value, one -> isFunction(one) ? operation.apply(one) : values.undefined("a value is no function"));
    }

    public SetValue domain(Value function) {
        return values.set(onFunction(function, this::domainOf));
    }

    public Value apply(Value function, Value argument) {
        return onFunction(function, one -> {
            if (values.context.isChecking()) {
                values.context.need(has(one, argument), "a function is applied outside its domain");
            }
            return at(one, argument);
        });
    }

    private Term has(Value function, Value argument) {
        return function instanceof Table table && argument instanceof Scalar key && key.isLiteral()
                ? terms.truth(table.entries().containsKey(key))
                : domainOf(function).has(argument);
    }

    /** Of one case of a function, for an argument that is in its domain if the result matters. */
    Value at(Value function, Value argument) {
        if (function instanceof Mapping mapping) {
            return values.context.quietly(
                    () -> mapping.at().apply(argument instanceof Value.Either ? fitting(mapping, argument) : argument));
        }
        Map<Scalar, Value> entries = ((Table) function).entries();
        if (argument instanceof Scalar key && key.isLiteral()) {
            return entries.getOrDefault(key, Value.UNDEFINED);
        }
        return values.oneOf(entries.entrySet().stream()
                .map(entry -> new Case(values.equal(argument, entry.getKey()), entry.getValue()))
                .toList());
    }

    /** Without its cases that are plainly outside the domain, such as a null in place of a name. */
    private Value fitting(Mapping mapping, Value argument) {
        return values.oneOf(values.cases(argument).stream()
                .filter(each -> !mapping.domain().has(each.value()).isFalse())
                .toList());
    }

    /** As in TLA+, a change outside the domain changes nothing. TLC warns of that, so it must not happen. */
    public Value except(Value function, List<Value> path, UnaryOperator<Value> change) {
        if (path.isEmpty()) {
            return change.apply(function);
        }
        Value key = path.get(0);
        return onFunction(function, one -> {
            values.context.need(has(one, key), "an EXCEPT is outside its function's domain");
            Value changed = except(at(one, key), path.subList(1, path.size()), change);
            if (one instanceof Table table) {
                return map(table, (own, old) -> values.ite(values.equal(own, key), () -> changed, () -> old));
            }
            Value point = fitting((Mapping) one, key);
            return new Mapping(
                    domainOf(one),
                    argument -> values.ite(values.equal(argument, point), () -> changed, () -> at(one, argument)));
        });
    }

    /** {@code first @@ second}. */
    public Value overlay(Value first, Value second) {
        return onFunction(
                first,
                one -> onFunction(second, other -> {
                    if (one instanceof Table left && other instanceof Table right) {
                        Map<Scalar, Value> entries = new LinkedHashMap<>(left.entries());
                        right.entries().forEach(entries::putIfAbsent);
                        return new Table(entries);
                    }
                    return new Mapping(
                            values.sets.union(domainOf(one), domainOf(other)),
                            argument ->
                                    values.ite(has(one, argument), () -> at(one, argument), () -> at(other, argument)));
                }));
    }

    Term equal(Value one, Value other) {
        if (one instanceof Table left && other instanceof Table right) {
            return left.entries().keySet().equals(right.entries().keySet())
                    ? terms.and(left.entries().keySet().stream()
                            .map(key -> values.equal(at(left, key), at(right, key)))
                            .toList())
                    : terms.no;
        }
        SetValue domain = domainOf(other instanceof Table ? other : one);
        return terms.and(
                values.sets.equal(domainOf(one), domainOf(other)),
                values.sets.forAll(domain, argument -> values.equal(at(one, argument), at(other, argument))));
    }

    /** The functions on a domain that give each argument a member of its own range. */
    public SetValue all(SetValue domain, Function<Value, SetValue> range) {
        Function<Value, Term> has = value -> values.context.quietly(() -> values.test(value, one -> {
            Term fits = isFunction(one) ? values.sets.equal(domainOf(one), domain) : terms.no;
            return fits.isFalse()
                    ? fits
                    : terms.and(
                            fits,
                            values.sets.forAll(
                                    domain, argument -> range.apply(argument).has(at(one, argument))));
        }));
        return SetValue.of(has, unknowns -> values.context.quietly(() -> any(domain, range, unknowns)))
                .among(literals(domain).flatMap(keys -> tables(keys, range)));
    }

    private Optional<List<Value>> tables(List<Value> keys, Function<Value, SetValue> range) {
        List<Value> tables = List.of(tuple(List.of()));
        for (Value key : keys) {
            Optional<List<Value>> options = range.apply(key).candidates();
            if (options.isEmpty() || tables.size() * options.get().size() > FEW_TUPLES) {
                return Optional.empty();
            }
            tables = tables.stream()
                    .flatMap(table -> options.get().stream()
                            .map(option -> overlay(table, new Table(Map.of((Scalar) key, option)))))
                    .toList();
        }
        return Optional.of(tables);
    }

    private Case any(SetValue domain, Function<Value, SetValue> range, Unknowns unknowns) {
        boolean spelt = literals(domain).isPresent();
        Function<Value, Case> member = argument -> spelt
                ? range.apply(argument).any(unknowns.part(label((Scalar) argument)))
                : new Case(
                        values.term(
                                forArgument(
                                        argument,
                                        unknowns,
                                        own -> values.truth(
                                                range.apply(argument).any(own).guard())),
                                Kind.BOOLEAN),
                        Value.UNDEFINED);
        Map<Value, Value> known = new HashMap<>();
        UnaryOperator<Value> body = argument -> {
            Value result = known.get(argument);
            if (result == null) {
                result = spelt
                        ? member.apply(argument).value()
                        : values.context
                                .apart(
                                        terms.yes,
                                        () -> values.context.pruning(
                                                false,
                                                () -> forArgument(
                                                        argument,
                                                        unknowns,
                                                        own -> range.apply(argument)
                                                                .any(own)
                                                                .value())))
                                .value();
                known.put(argument, result);
            }
            return result;
        };
        return new Case(
                values.sets.forAll(domain, argument -> member.apply(argument).guard()), of(domain, body));
    }

    private static String label(Scalar literal) {
        return literal.kind().name()
                + literal.term().number().orElse(literal.term().isTrue() ? 1L : 0L);
    }

    /** Makes something of the unknowns that are functions of an argument. */
    Value forArgument(Value argument, Unknowns unknowns, Function<Unknowns, Value> make) {
        return values.each(argument, one -> {
            if (one instanceof Scalar scalar) {
                return make.apply(unknowns.at(scalar.kind().name(), List.of(scalar.term())));
            } else if (one instanceof Table table) {
                Map<String, Value> sorted = new TreeMap<>();
                table.entries().forEach((key, value) -> sorted.put(label(key), value));
                return forItems(
                        List.copyOf(sorted.values()),
                        unknowns.at(sorted.keySet().toString(), List.of()),
                        make);
            }
            throw new Refusal(
                    "an unknown function or set of anything but numbers, strings, model values, and tuples and records of those");
        });
    }

    private Value forItems(List<Value> items, Unknowns unknowns, Function<Unknowns, Value> make) {
        return items.isEmpty()
                ? make.apply(unknowns)
                : forArgument(items.get(0), unknowns, own -> forItems(items.subList(1, items.size()), own, make));
    }
}
