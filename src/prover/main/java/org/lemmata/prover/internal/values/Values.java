package org.lemmata.prover.internal.values;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.lemmata.prover.internal.smt.Term;
import org.lemmata.prover.internal.smt.Terms;
import org.lemmata.prover.internal.values.Value.Case;
import org.lemmata.prover.internal.values.Value.Either;
import org.lemmata.prover.internal.values.Value.Kind;
import org.lemmata.prover.internal.values.Value.Mapping;
import org.lemmata.prover.internal.values.Value.Scalar;
import org.lemmata.prover.internal.values.Value.Table;

/** Makes scalars, and chooses between and compares values of any kind. */
public final class Values {
    public final Terms terms;
    public final Context context;
    /** Whether they are for an example, which must be exact however hard that is for the solver. */
    public final boolean small;

    public final Sets sets;
    public final Functions functions;
    public final Sequences sequences;
    private final Names names;

    /** @param small whether to cut infinite sets of sets and sequences down to a few small ones, to find an example */
    public Values(Context context, Names names, boolean small) {
        this.terms = context.terms;
        this.context = context;
        this.names = names;
        this.small = small;
        sets = new Sets(this, small);
        functions = new Functions(this);
        sequences = new Sequences(this, small);
    }

    public Scalar truth(Term term) {
        return new Scalar(Kind.BOOLEAN, term);
    }

    public Scalar integer(Term term) {
        return new Scalar(Kind.INTEGER, term);
    }

    public Scalar integer(long number) {
        return integer(terms.number(number));
    }

    public Scalar string(String text) {
        return new Scalar(Kind.STRING, terms.number(names.code(text)));
    }

    public Scalar atom(String name) {
        return new Scalar(Kind.ATOM, terms.number(names.code(name)));
    }

    /** As {@code ToString} writes an integer. */
    public Scalar digits(Term number) {
        Term twice = terms.times(terms.number(2), number);
        return new Scalar(
                Kind.STRING,
                terms.ite(terms.less(number, terms.number(0)), twice, terms.minus(terms.number(-1), twice)));
    }

    public String textOf(long code) {
        return names.text(code);
    }

    public List<Case> cases(Value value) {
        return value instanceof Either either ? either.cases() : List.of(new Case(terms.yes, value));
    }

    /** All the terms that a value is made of. Nothing, if a part of it is a closure. */
    Optional<List<Term>> termsOf(Value value) {
        if (value instanceof Scalar scalar) {
            return Optional.of(List.of(scalar.term()));
        } else if (value instanceof Mapping || value instanceof SetValue) {
            return Optional.empty();
        }
        Stream<Value> parts = value instanceof Table table
                ? table.entries().values().stream()
                : cases(value).stream().flatMap(each -> Stream.of(truth(each.guard()), each.value()));
        return parts.map(this::termsOf)
                .reduce(
                        Optional.of(List.of()),
                        (one, other) -> one.flatMap(left -> other.map(right ->
                                Stream.concat(left.stream(), right.stream()).toList())));
    }

    /** Applies an operation to whatever a value may be. */
    public Value each(Value value, UnaryOperator<Value> operation) {
        if (!(value instanceof Either either)) {
            return operation.apply(value);
        }
        boolean many = either.cases().stream()
                        .filter(each -> each.value() instanceof Table)
                        .count()
                > 1;
        return oneOf(either.cases().stream()
                .filter(each -> !many || context.mayKeep(each.guard()))
                .map(each -> new Case(each.guard(), context.under(each.guard(), () -> operation.apply(each.value()))))
                .toList());
    }

    /** Whether it is in a case that passes a test. */
    public Term test(Value value, Function<Value, Term> test) {
        return terms.or(cases(value).stream()
                .map(each -> terms.and(each.guard(), context.under(each.guard(), () -> test.apply(each.value()))))
                .toList());
    }

    /** For an operation that is given what it cannot take. */
    public Value undefined(String why) {
        context.need(terms.no, why);
        return Value.UNDEFINED;
    }

    /** The term of a value that needs to be of one kind. */
    public Term term(Value value, Kind kind) {
        Value only = each(
                value,
                one -> one instanceof Scalar scalar && scalar.kind() == kind
                        ? one
                        : undefined("a value is no " + kind.name().toLowerCase(Locale.ROOT)));
        return only instanceof Scalar scalar ? scalar.term() : kind == Kind.BOOLEAN ? terms.no : terms.number(0);
    }

    public SetValue set(Value value) {
        return each(value, one -> one instanceof SetValue ? one : undefined("a value is no set"))
                        instanceof SetValue set
                ? set
                : sets.of(List.of());
    }

    public Value ite(Term condition, Supplier<Value> then, Supplier<Value> otherwise) {
        if (condition.isTrue() || condition.isFalse()) {
            return condition.isTrue() ? then.get() : otherwise.get();
        }
        Term opposite = terms.not(condition);
        return oneOf(List.of(
                new Case(condition, context.under(condition, then)),
                new Case(opposite, context.under(opposite, otherwise))));
    }

    /** For cases of which no two hold at once. If none does, the result means nothing. */
    public Value oneOf(List<Case> given) {
        Map<Object, Case> byShape = new LinkedHashMap<>();
        for (int i = given.size() - 1; i >= 0; i--) {
            for (Case inner : cases(given.get(i).value())) {
                Case one = new Case(terms.and(given.get(i).guard(), inner.guard()), inner.value());
                if (!one.guard().isFalse()) {
                    byShape.merge(
                            shape(one.value()),
                            one,
                            (old, next) -> new Case(
                                    terms.or(next.guard(), old.guard()),
                                    merge(next.guard(), next.value(), old.value())));
                }
            }
        }
        return byShape.size() == 1
                ? byShape.values().iterator().next().value()
                : new Either(List.copyOf(byShape.values()));
    }

    /** Tables with different tags are kept apart, since code goes different ways for them. */
    private static Object shape(Value value) {
        if (value instanceof Table table) {
            return List.of(table.entries().keySet(), tags(table));
        }
        return value instanceof Scalar scalar ? scalar.kind() : value.getClass();
    }

    private static Map<Scalar, Object> tags(Table table) {
        Map<Scalar, Object> tags = new HashMap<>();
        table.entries().forEach((key, value) -> {
            if (value instanceof Scalar scalar && scalar.kind() == Kind.STRING && scalar.isLiteral()) {
                tags.put(key, value);
            } else if (value instanceof Table inner && !tags(inner).isEmpty()) {
                tags.put(key, tags(inner));
            }
        });
        return tags;
    }

    private Value merge(Term condition, Value one, Value other) {
        if (one.equals(other)) {
            return one;
        } else if (one instanceof Scalar scalar) {
            return new Scalar(scalar.kind(), terms.ite(condition, scalar.term(), ((Scalar) other).term()));
        } else if (one instanceof Table table) {
            return functions.map(
                    table,
                    (key, value) -> ite(
                            condition,
                            () -> value,
                            () -> requireNonNull(((Table) other).entries().get(key))));
        } else if (one instanceof Mapping mapping) {
            Mapping second = (Mapping) other;
            return new Mapping(
                    sets.ite(condition, mapping.domain(), second.domain()),
                    argument -> ite(
                            condition,
                            () -> mapping.at().apply(argument),
                            () -> second.at().apply(argument)));
        }
        return sets.ite(condition, (SetValue) one, (SetValue) other);
    }

    public Term equal(Value one, Value other) {
        return one.equals(other)
                ? terms.yes
                : context.quietly(() -> test(one, left -> test(other, right -> alike(left, right))));
    }

    private Term alike(Value one, Value other) {
        if (one instanceof Scalar left && other instanceof Scalar right) {
            return left.kind() == right.kind() ? terms.equal(left.term(), right.term()) : terms.no;
        } else if (one instanceof SetValue left && other instanceof SetValue right) {
            return sets.equal(left, right);
        }
        return Functions.isFunction(one) && Functions.isFunction(other) ? functions.equal(one, other) : terms.no;
    }
}
