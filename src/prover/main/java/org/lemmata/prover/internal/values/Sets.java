package org.lemmata.prover.internal.values;

import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lemmata.prover.internal.smt.Term;
import org.lemmata.prover.internal.smt.Terms;
import org.lemmata.prover.internal.values.Value.Case;
import org.lemmata.prover.internal.values.Value.Kind;
import org.lemmata.prover.internal.values.Value.Scalar;

/** Makes sets, and quantifies over them. */
public final class Sets {
    /** An interval of up to so many numbers is spelt out. */
    private static final int SHORT = 40;

    /** How many members a subset of an infinite set has at most, in a small example. */
    private static final int FEW = 6;

    private final Values values;
    private final Terms terms;
    private final boolean small;

    Sets(Values values, boolean small) {
        this.values = values;
        this.terms = values.terms;
        this.small = small;
    }

    /** The scalars of one kind that pass a test. */
    public SetValue scalars(Kind kind, UnaryOperator<Term> test) {
        return scalars(
                EnumSet.of(kind),
                value -> values.test(
                        value,
                        one -> one instanceof Scalar scalar && scalar.kind() == kind
                                ? test.apply(scalar.term())
                                : terms.no));
    }

    private SetValue scalars(Set<Kind> kinds, Function<Value, Term> has) {
        Function<Unknowns, Case> any = unknowns -> {
            Value value = choose(
                            unknowns,
                            kinds.stream()
                                    .sorted()
                                    .map(kind -> new Case(
                                            terms.yes,
                                            new Scalar(
                                                    kind,
                                                    kind == Kind.BOOLEAN ? unknowns.truth() : unknowns.integer())))
                                    .toList())
                    .value();
            return new Case(has.apply(value), value);
        };
        return new SetValue(has, any, Optional.empty(), Optional.of(kinds), Optional.empty(), Optional.empty());
    }

    /** Lets unknowns pick one of the options. */
    private Case choose(Unknowns unknowns, List<Case> options) {
        Case chosen = new Case(terms.no, Value.UNDEFINED);
        for (int i = 0; i < options.size(); i++) {
            chosen = ite(i == 0 ? terms.yes : unknowns.part("is" + i).truth(), options.get(i), chosen);
        }
        return chosen;
    }

    private Case ite(Term condition, Case then, Case otherwise) {
        return new Case(
                terms.ite(condition, then.guard(), otherwise.guard()),
                values.ite(condition, then::value, otherwise::value));
    }

    public SetValue of(List<Value> given) {
        List<Value> members = given.stream().distinct().toList();
        Function<Value, Term> has = value -> terms.or(
                members.stream().map(member -> values.equal(value, member)).toList());
        List<Value> forms = members.stream()
                .flatMap(member -> values.cases(member).stream())
                .map(Case::value)
                .toList();
        Function<Unknowns, Case> any = unknowns -> choose(
                unknowns,
                members.stream().map(member -> new Case(terms.yes, member)).toList());
        Optional<Set<Kind>> kinds = Optional.of(forms)
                .filter(all -> all.stream().allMatch(Scalar.class::isInstance))
                .map(all -> all.stream().map(form -> ((Scalar) form).kind()).collect(Collectors.toSet()));
        return new SetValue(
                has,
                kinds.isPresent() && members.size() > 1
                        ? scalars(kinds.get(), has).any()
                        : any,
                Optional.of(members),
                kinds,
                Optional.of(terms.number(members.size())),
                Optional.empty());
    }

    public SetValue interval(Term low, Term high) {
        Term size =
                terms.ite(terms.less(high, low), terms.number(0), terms.plus(terms.minus(high, low), terms.number(1)));
        Optional<List<Value>> spelt = low.number()
                .flatMap(first -> size.number()
                        .filter(count -> count <= SHORT)
                        .map(count -> IntStream.range(0, count.intValue())
                                .<Value>mapToObj(i -> values.integer(first + i))
                                .toList()));
        boolean fromOne = low.equals(terms.number(1));
        return scalars(Kind.INTEGER, number -> terms.and(terms.atMost(low, number), terms.atMost(number, high)))
                .among(spelt)
                .atMost(Optional.of(size))
                .withLength(Optional.of(terms.ite(terms.less(high, low), terms.number(0), high))
                        .filter(any -> fromOne));
    }

    public SetValue ite(Term condition, SetValue then, SetValue otherwise) {
        if (then.equals(otherwise)) {
            return then;
        }
        return joined(
                        then,
                        otherwise,
                        value -> terms.ite(condition, then.has(value), otherwise.has(value)),
                        unknowns -> ite(condition, then.any(unknowns), otherwise.any(unknowns)),
                        false)
                .withLength(then.length()
                        .flatMap(one -> otherwise.length().map(other -> terms.ite(condition, one, other))));
    }

    public SetValue union(SetValue one, SetValue other) {
        Function<Value, Term> has = value -> terms.or(one.has(value), other.has(value));
        return joined(
                one,
                other,
                has,
                unknowns -> {
                    Case left = one.any(unknowns.part("l"));
                    Case right = other.any(unknowns.part("r"));
                    // The solver does better without a choice between the sides.
                    return anyTuple(left.value(), unknowns)
                            .filter(tuple -> anyTuple(right.value(), unknowns).equals(Optional.of(tuple)))
                            .map(tuple -> new Case(has.apply(tuple), tuple))
                            .orElseGet(() -> choose(unknowns, List.of(left, right)));
                },
                true);
    }

    /** Any tuple with the same kinds of scalar as a value has, if that is one. */
    private Optional<Value> anyTuple(Value like, Unknowns unknowns) {
        return (like instanceof Value.Table table ? values.sequences.items(table) : Optional.<List<Value>>empty())
                .filter(items ->
                        items.stream().allMatch(item -> item instanceof Scalar scalar && scalar.kind() != Kind.BOOLEAN))
                .map(items -> values.functions.tuple(IntStream.range(0, items.size())
                        .mapToObj(i -> new Scalar(
                                ((Scalar) items.get(i)).kind(), unknowns.part(i).integer()))
                        .toList()));
    }

    /** A set whose members are all in one of two others. */
    private SetValue joined(
            SetValue one,
            SetValue other,
            Function<Value, Term> has,
            Function<Unknowns, Case> any,
            boolean mayBeScalars) {
        Optional<Set<Kind>> kinds = one.kinds()
                .flatMap(left -> other.kinds()
                        .map(right ->
                                Stream.concat(left.stream(), right.stream()).collect(Collectors.toSet())));
        return new SetValue(
                has,
                mayBeScalars && kinds.isPresent() ? scalars(kinds.get(), has).any() : any,
                one.candidates()
                        .flatMap(left -> other.candidates()
                                .map(right -> Stream.concat(left.stream(), right.stream())
                                        .distinct()
                                        .toList())),
                kinds,
                one.most().flatMap(left -> other.most().map(right -> terms.plus(left, right))),
                Optional.empty());
    }

    /** The test is shown to be well defined here, and so need not be again. */
    public SetValue filter(SetValue set, Function<Value, Term> test) {
        checkOnAll(set, test);
        Function<Case, Term> passes = member -> member.guard().isFalse()
                ? terms.no
                : terms.and(member.guard(), values.context.quietly(() -> test.apply(member.value())));
        return new SetValue(
                value -> passes.apply(new Case(set.has(value), value)),
                unknowns -> {
                    Case member = set.any(unknowns);
                    return new Case(passes.apply(member), member.value());
                },
                set.candidates()
                        .map(all -> all.stream()
                                .filter(value -> !passes.apply(new Case(set.has(value), value))
                                        .isFalse())
                                .toList()),
                set.kinds(),
                set.most(),
                Optional.empty());
    }

    public SetValue image(SetValue set, UnaryOperator<Value> function) {
        checkOnAll(set, function);
        UnaryOperator<Value> quiet = member -> values.context.quietly(() -> function.apply(member));
        return SetValue.of(value -> exists(set, member -> values.equal(quiet.apply(member), value)), unknowns -> {
                    Case member = set.any(unknowns);
                    return member.guard().isFalse() ? member : new Case(member.guard(), quiet.apply(member.value()));
                })
                .among(set.candidates()
                        .map(all -> all.stream().map(quiet).distinct().toList()))
                .atMost(set.most());
    }

    /** Gathers what an operation needs to be well defined for each member. */
    public void checkOnAll(SetValue set, Function<Value, ?> operation) {
        if (values.context.isChecking()) {
            forAll(set, member -> {
                Objects.requireNonNull(operation.apply(member));
                return terms.yes;
            });
        }
    }

    /** For a set of sets. */
    public SetValue flatten(SetValue sets) {
        if (sets.candidates().isPresent()) {
            return sets.candidates().get().stream()
                    .map(set -> filter(values.set(set), any -> sets.has(set)))
                    .reduce(this::union)
                    .orElse(of(List.of()));
        }
        checkOnAll(sets, values::set);
        return SetValue.of(
                value -> values.context.quietly(
                        () -> exists(sets, set -> values.set(set).has(value))),
                unknowns -> {
                    Case set = sets.any(unknowns.part("set"));
                    Case member = values.context
                            .quietly(() -> values.set(set.value()))
                            .any(unknowns.part("member"));
                    return new Case(terms.and(set.guard(), member.guard()), member.value());
                });
    }

    public SetValue subsets(SetValue set) {
        return SetValue.of(
                value -> values.test(value, one -> one instanceof SetValue subset ? isSubset(subset, set) : terms.no),
                unknowns -> new Case(terms.yes, anySubset(set, unknowns)));
    }

    private SetValue anySubset(SetValue set, Unknowns unknowns) {
        if (set.candidates().isEmpty() && !small) {
            Function<Value, Term> has = member -> values.term(
                    values.functions.forArgument(member, unknowns, own -> values.truth(own.truth())), Kind.BOOLEAN);
            SetValue subset = values.context.quietly(() -> filter(set, has));
            // An action may pick a member that has sequences in it, although no formula can ask whether the set has
            // one.
            return new SetValue(
                    subset.has(),
                    picked -> {
                        Case any = set.any(picked);
                        return picked.bound().isEmpty()
                                        && values.termsOf(any.value()).isEmpty()
                                ? new Case(
                                        terms.and(
                                                any.guard(),
                                                picked.part("is in " + unknowns.name())
                                                        .truth()),
                                        any.value())
                                : subset.any(picked);
                    },
                    subset.candidates(),
                    subset.kinds(),
                    subset.most(),
                    subset.length());
        }
        List<Case> options = set.candidates()
                .map(all -> all.stream()
                        .map(member -> new Case(set.has(member), member))
                        .toList())
                .orElseGet(() -> IntStream.range(0, FEW)
                        .mapToObj(i -> set.any(unknowns.part("member" + i)))
                        .toList());
        List<Term> present = IntStream.range(0, options.size())
                .mapToObj(i -> terms.and(
                        options.get(i).guard(), unknowns.part("has" + i).truth()))
                .toList();
        return filter(
                of(options.stream().map(Case::value).toList()),
                member -> terms.or(IntStream.range(0, options.size())
                        .mapToObj(i -> terms.and(
                                present.get(i),
                                values.equal(member, options.get(i).value())))
                        .toList()));
    }

    public Term isSubset(SetValue one, SetValue other) {
        return one.equals(other) ? terms.yes : forAll(one, other::has);
    }

    public Term equal(SetValue one, SetValue other) {
        if (one.length().isPresent() && other.length().isPresent()) {
            return terms.equal(one.length().get(), other.length().get());
        }
        return terms.and(isSubset(one, other), isSubset(other, one));
    }

    public Term forAll(SetValue set, Function<Value, Term> body) {
        if (set.candidates().isPresent()) {
            return terms.and(set.candidates().get().stream()
                    .map(member -> given(new Case(set.has(member), member), List::of, body))
                    .toList());
        }
        Unknowns unknowns = Unknowns.toBind(terms);
        Term formula = given(set.any(unknowns), unknowns::variables, body);
        return terms.forAll(unknowns.variables(), formula);
    }

    private Term given(Case member, Supplier<List<Term>> bound, Function<Value, Term> body) {
        return member.guard().isFalse()
                ? terms.yes
                : terms.implies(
                        member.guard(), values.context.under(member.guard(), bound, () -> body.apply(member.value())));
    }

    public Term exists(SetValue set, Function<Value, Term> body) {
        return terms.not(forAll(set, member -> terms.not(body.apply(member))));
    }
}
