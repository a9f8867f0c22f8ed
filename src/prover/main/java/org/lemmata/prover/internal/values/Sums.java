package org.lemmata.prover.internal.values;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lemmata.prover.internal.smt.Term;
import org.lemmata.prover.internal.smt.Terms;

/**
 * Sums over intervals of unknown length. The solver knows them only by two facts: {@link #bounds} and {@link #comparison}.
 *
 * <p>Each sum is an uninterpreted function of the bound variables that it mentions. The facts are true of it whatever those are,
 * and even if its interval is empty, so they do not rest on any formula's being well defined.
 */
public final class Sums {
    public static final String TRUSTED = "elementary facts about finite sums";

    /** The indices that are above {@code low} and at most {@code high}, for some parameters. */
    private record Range(List<Term> parameters, Term low, Term high) {}

    /** @param summand a term in the parameters and the {@link #index} */
    private record Sum(String name, Range range, Term summand) {}

    private final Terms terms;
    private final Term index;

    /** One that occurs within another comes before it. */
    private final Map<List<Object>, Sum> sums = new LinkedHashMap<>();

    public Sums(Terms terms) {
        this.terms = terms;
        index = terms.parameter("k", 0, terms.number(0));
    }

    /** The sum of {@code summand(k)} over {@code low < k <= high}. It is 0 if there is no such k. */
    public Term of(Term low, Term high, UnaryOperator<Term> summand) {
        Term variable = terms.variable(false);
        Term general = summand.apply(variable);
        List<Term> arguments = Stream.of(low, high, general)
                .flatMap(part -> part.freeVariables().stream())
                .distinct()
                .filter(free -> !free.equals(variable))
                .toList();
        Map<Term, Term> names = new LinkedHashMap<>();
        arguments.forEach(argument -> names.put(argument, terms.parameter("x", names.size(), argument)));
        Range range =
                new Range(List.copyOf(names.values()), terms.substitute(low, names), terms.substitute(high, names));
        names.put(variable, index);
        Term template = terms.substitute(general, names);
        Sum sum = sums.computeIfAbsent(List.of(range, template), any -> new Sum("sum " + sums.size(), range, template));
        return terms.symbol(sum.name, arguments, false);
    }

    /**
     * What holds of the sums in some formulas, and of the sums within those.
     *
     * @param seen all the terms in the formulas
     * @param actor the one index at which a sum is likely to differ from itself a step earlier
     */
    public List<Term> about(Collection<Term> seen, Optional<Term> actor) {
        List<Term> facts = new ArrayList<>();
        used(seen).stream()
                .collect(Collectors.groupingBy(Sum::range, LinkedHashMap::new, Collectors.toList()))
                .forEach((range, alike) -> {
                    List<Term> limits = limits(range, seen);
                    alike.forEach(sum -> facts.add(bounds(sum, limits)));
                    facts.addAll(comparisons(alike, actor.orElse(range.low)));
                });
        return facts;
    }

    /** Goes from the newest to the oldest, and so comes to a sum after any that it is within. */
    private List<Sum> used(Collection<Term> seen) {
        if (sums.isEmpty()) {
            return List.of();
        }
        Set<String> names = new HashSet<>();
        seen.forEach(term -> term.symbol().ifPresent(names::add));
        Set<Term> visited = new HashSet<>();
        List<Sum> all = List.copyOf(sums.values());
        List<Sum> used = new ArrayList<>();
        for (int i = all.size() - 1; i >= 0; i--) {
            Sum sum = all.get(i);
            if (names.contains(sum.name)) {
                used.add(sum);
                Stream.of(sum.range.low, sum.range.high, sum.summand)
                        .forEach(part -> part.collectSymbols(visited, names));
            }
        }
        return used;
    }

    private Term total(Sum sum) {
        return terms.symbol(sum.name, sum.range.parameters, false);
    }

    private Term at(Sum sum, Term place) {
        return terms.substitute(sum.summand, Map.of(index, place));
    }

    private Term count(Range range) {
        return terms.minus(range.high, range.low);
    }

    private Term has(Range range, Term place) {
        return terms.and(terms.less(range.low, place), terms.atMost(place, range.high));
    }

    /** The solver is poor at products, so it is offered only -1, 0, 1 and what the formulas multiply the count by. */
    private List<Term> limits(Range range, Collection<Term> seen) {
        Term count = count(range);
        Stream<Term> factors = seen.stream()
                .filter(term -> term.is("*")
                        && term.freeVariables().isEmpty()
                        && term.arguments().contains(count))
                .sorted(Comparator.comparing(Term::hashCode))
                .map(product -> product.arguments().get(1 - product.arguments().indexOf(count)));
        return Stream.concat(Stream.of(-1L, 0L, 1L).map(terms::number), factors)
                .distinct()
                .toList();
    }

    /** A sum of no terms is 0. A sum of n terms is at most n * b if its greatest is at most b, and likewise from below. */
    private Term bounds(Sum sum, List<Term> limits) {
        Range range = sum.range;
        Term total = total(sum);
        Term least = terms.symbol("least of " + sum.name, range.parameters, false);
        Term greatest = terms.symbol("greatest of " + sum.name, range.parameters, false);
        List<Term> parts = new ArrayList<>(List.of(has(range, least), has(range, greatest)));
        for (Term limit : limits) {
            Term product = terms.times(count(range), limit);
            parts.add(terms.implies(terms.atMost(limit, at(sum, least)), terms.atMost(product, total)));
            parts.add(terms.implies(terms.atMost(at(sum, greatest), limit), terms.atMost(total, product)));
        }
        return terms.forAll(
                range.parameters,
                terms.ite(terms.less(range.low, range.high), terms.and(parts), terms.equal(total, terms.number(0))),
                total);
    }

    /** Each fact gives the solver another index to consider, so the more sums there are, the less is said of each. */
    private List<Term> comparisons(List<Sum> alike, Term aside) {
        boolean inDetail = alike.size() <= 2;
        List<Term> facts = new ArrayList<>();
        for (Sum one : alike) {
            List<Sum> others = alike.stream().filter(sum -> !sum.equals(one)).toList();
            others.forEach(other -> facts.add(comparison(List.of(one), List.of(other), aside, inDetail)));
            if (inDetail) {
                facts.add(comparison(List.of(one), List.of(), aside, true));
            } else if (others.size() == 2) {
                facts.add(comparison(List.of(one), others, aside, false));
                facts.add(comparison(others, List.of(one), aside, false));
            }
        }
        return facts;
    }

    /**
     * Leaving one index aside, some sums over a range are together no less than some others, unless they are less at some index.
     *
     * @param inDetail whether to add that they then lead by at least as much as they do at any one index
     */
    private Term comparison(List<Sum> larger, List<Sum> smaller, Term aside, boolean inDetail) {
        Term zero = terms.number(0);
        Range range = larger.get(0).range;
        UnaryOperator<Term> leadAt = place -> lead(larger, smaller, sum -> at(sum, place));
        UnaryOperator<Term> counts = place -> terms.and(has(range, place), terms.not(terms.equal(place, aside)));
        Term rest = terms.minus(
                lead(larger, smaller, this::total), terms.ite(has(range, aside), leadAt.apply(aside), zero));
        Term witness = terms.symbol(
                "where " + names(larger) + " is less than " + names(smaller),
                Stream.concat(range.parameters.stream(), Stream.of(aside)).toList(),
                false);
        Term detail = inDetail
                ? terms.forAll(
                        List.of(index), terms.implies(counts.apply(index), terms.atMost(leadAt.apply(index), rest)))
                : terms.yes;
        return terms.forAll(
                range.parameters,
                terms.or(
                        terms.and(terms.atMost(zero, rest), detail),
                        terms.and(counts.apply(witness), terms.less(leadAt.apply(witness), zero))),
                total(larger.get(0)));
    }

    private Term lead(List<Sum> larger, List<Sum> smaller, Function<Sum, Term> part) {
        return terms.minus(
                larger.stream().map(part).reduce(terms.number(0), terms::plus),
                smaller.stream().map(part).reduce(terms.number(0), terms::plus));
    }

    private static List<String> names(List<Sum> some) {
        return some.stream().map(Sum::name).toList();
    }
}
