package org.lemmata.prover.internal.values;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lemmata.prover.internal.smt.Term;
import org.lemmata.prover.internal.smt.Terms;
import org.lemmata.prover.internal.values.Value.Case;
import org.lemmata.prover.internal.values.Value.Kind;
import org.lemmata.prover.internal.values.Value.Scalar;

/** The operators that the solver knows only by facts about them: {@code Cardinality}, {@code CHOOSE} and {@link Sums}. */
public final class Axioms {
    public static final String CARDINALITY = "elementary facts about the sizes of finite sets";
    public static final String ENDLESS = "a recursive function does not end";
    public static final String ASTRAY = "a recursive function leaves its domain";

    /**
     * @param member whether {@code element} is in the set, for some parameters
     * @param example any member, written as the set writes it: {@code f[x]} for {@code {f[x] : x \in S}}
     */
    private record Size(
            String name, Object site, List<Term> parameters, Term element, Term member, Term example, Term most) {}

    public final Sums sums;

    private final Terms terms;
    private final Map<List<Object>, Size> sizes = new LinkedHashMap<>();
    private final Map<List<Object>, String> choices = new HashMap<>();

    /** By the start of the names of the unknowns that they are about. */
    private final Map<String, Term> facts = new LinkedHashMap<>();

    /** What holds of the operators that some formulas use, and what that takes on trust. */
    public record Facts(List<Term> formulas, Set<String> trusted) {}

    public Axioms(Terms terms) {
        this.terms = terms;
        sums = new Sums(terms);
    }

    /** Sets that are written at the same site are worth comparing with each other. */
    public Term size(Values values, SetValue set, Object site) {
        if (set.candidates().isPresent()) {
            List<Value> all = set.candidates().get();
            Term count = terms.number(0);
            for (int i = 0; i < all.size(); i++) {
                Value member = all.get(i);
                Term repeated = terms.or(all.subList(0, i).stream()
                        .map(earlier -> values.equal(earlier, member))
                        .toList());
                count = terms.plus(count, terms.count(terms.and(set.has(member), terms.not(repeated))));
            }
            return count;
        }
        Term most = set.most().orElseThrow(() -> new Refusal("the Cardinality of a set that is not plainly finite"));
        if (!(set.any(Unknowns.toBind(terms)).value() instanceof Scalar example) || example.kind() == Kind.BOOLEAN) {
            throw new Refusal(
                    "the Cardinality of a set whose members are not all numbers, all strings or all model values");
        }
        Term element = terms.variable(false);
        Term member = values.context.quietly(() -> set.has(new Scalar(example.kind(), element)));
        List<Term> arguments = Stream.concat(member.freeVariables().stream(), most.freeVariables().stream())
                .distinct()
                .filter(free -> !free.equals(element))
                .toList();
        Map<Term, Term> names = new LinkedHashMap<>();
        arguments.forEach(argument -> names.put(argument, terms.parameter("x", names.size(), argument)));
        List<Term> parameters = List.copyOf(names.values());
        Term canonical = terms.parameter("e", 0, element);
        names.put(element, canonical);
        Term template = terms.substitute(member, names);
        Term bound = terms.substitute(most, names);
        Size size = sizes.computeIfAbsent(
                List.of(template, bound, example.kind()),
                any -> new Size(
                        "size " + sizes.size(),
                        site,
                        parameters,
                        canonical,
                        template,
                        terms.substitute(example.term(), names),
                        bound));
        return terms.symbol(size.name, arguments, false);
    }

    /** Some member of a set. Nothing says that another CHOOSE from an equal set picks the same, or that it does not. */
    public Value choose(Values values, SetValue set, Object site) {
        Term exists = values.context.quietly(() -> values.sets.exists(set, any -> terms.yes));
        values.context.need(exists, "a CHOOSE has nothing to choose");
        String name = nameFor(values, set, site, any -> List.of());
        Case chosen = set.any(Unknowns.named(terms, name));
        facts.put(name, terms.implies(exists, chosen.guard()));
        return chosen.value();
    }

    /**
     * The member of a set at which a loop stops. That there is one is a need, which only an action may take on trust.
     *
     * @param course all that decides which it is, given any member
     */
    public Value lastOfLoop(Values values, SetValue stops, Object site, Function<Value, List<Value>> course) {
        Case last = stops.any(Unknowns.named(terms, nameFor(values, stops, site, course)));
        values.context.need(last.guard(), ENDLESS);
        return last.value();
    }

    /** Two choices have one name only if they are made in just the same way. */
    private String nameFor(Values values, SetValue set, Object site, Function<Value, List<Value>> more) {
        Case sample = set.any(Unknowns.named(terms, "probe"));
        List<Value> parts = new ArrayList<>(List.of(values.truth(sample.guard()), sample.value()));
        parts.addAll(values.context.quietly(() -> more.apply(sample.value())));
        if (!parts.stream()
                .allMatch(part -> values.termsOf(part)
                        .filter(all -> all.stream()
                                .allMatch(term -> term.freeVariables().isEmpty()))
                        .isPresent())) {
            throw new Refusal(
                    "a CHOOSE or a recursive function that depends on a bound variable, or that picks a set or a function");
        }
        return choices.computeIfAbsent(List.of(site, parts), any -> "choice " + choices.size() + " ");
    }

    /** The actor is the one element by which a set is likely to differ from itself a step earlier. */
    public Facts about(Collection<Term> formulas, Optional<Term> actor) {
        Set<Term> visited = new HashSet<>();
        Set<String> symbols = new HashSet<>();
        Set<Term> found = new LinkedHashSet<>();
        Set<String> trusted = new TreeSet<>();
        formulas.forEach(formula -> formula.collectSymbols(visited, symbols));
        for (Term fact : sums.about(visited, actor)) {
            trusted.add(Sums.TRUSTED);
            found.add(fact);
            fact.collectSymbols(visited, symbols);
        }
        for (int before = -1; before < found.size(); ) {
            before = found.size();
            facts.forEach((name, fact) -> {
                if (symbols.stream().anyMatch(symbol -> symbol.startsWith(name))) {
                    found.add(fact);
                    fact.collectSymbols(visited, symbols);
                }
            });
        }
        List<Size> used = sizes.values().stream()
                .filter(size -> symbols.contains(size.name))
                .toList();
        for (Size size : used) {
            trusted.add(CARDINALITY);
            found.addAll(basics(size));
            used.stream()
                    .filter(other -> !other.equals(size))
                    .filter(other -> other.site.equals(size.site) || isAlone(size, used) || isAlone(other, used))
                    .filter(other -> other.parameters.equals(size.parameters)
                            || other.parameters.isEmpty()
                            || size.parameters.isEmpty())
                    .forEach(other -> found.add(comparison(size, other, actor.orElse(terms.number(0)))));
        }
        return new Facts(List.copyOf(found), trusted);
    }

    /** One particular set, with no other from its site, is compared with those of all sites. */
    private static boolean isAlone(Size size, List<Size> used) {
        return size.parameters.isEmpty()
                && used.stream().noneMatch(other -> !other.equals(size) && other.site.equals(size.site));
    }

    private Term count(Size size) {
        return terms.symbol(size.name, size.parameters, false);
    }

    private Term has(Size size, Term element) {
        return terms.substitute(size.member, Map.of(size.element, element));
    }

    /** A set's size is in its bounds, and is over 0 or 1 just if it has one or two members. */
    private List<Term> basics(Size size) {
        Term count = count(size);
        Term first = terms.symbol("first of " + size.name, size.parameters, false);
        Term second = terms.symbol("second of " + size.name, size.parameters, false);
        Term some = terms.less(terms.number(0), count);
        Term several = terms.less(terms.number(1), count);
        List<Term> withExample = Stream.concat(size.parameters.stream(), size.example.freeVariables().stream())
                .distinct()
                .toList();
        return List.of(
                terms.forAll(
                        size.parameters,
                        terms.and(
                                terms.atMost(terms.number(0), count),
                                terms.atMost(count, size.most),
                                terms.implies(some, has(size, first)),
                                terms.implies(
                                        several, terms.and(has(size, second), terms.not(terms.equal(first, second))))),
                        count),
                terms.forAll(
                        withExample,
                        terms.implies(
                                has(size, size.example),
                                terms.and(some, terms.or(several, terms.equal(size.example, first))))));
    }

    /** Leaving one element aside, a set is no larger than another unless it has a member that the other lacks. */
    private Term comparison(Size one, Size other, Term aside) {
        List<Term> parameters = one.parameters.isEmpty() ? other.parameters : one.parameters;
        Term witness = terms.symbol(
                "in " + one.name + " and not " + other.name,
                Stream.concat(parameters.stream(), Stream.of(aside)).toList(),
                false);
        return terms.forAll(
                parameters,
                terms.or(
                        terms.atMost(
                                terms.minus(count(one), terms.count(has(one, aside))),
                                terms.minus(count(other), terms.count(has(other, aside)))),
                        terms.and(
                                terms.not(terms.equal(witness, aside)),
                                has(one, witness),
                                terms.not(has(other, witness)))),
                parameters.equals(one.parameters) && (other.parameters.isEmpty() || one.name.compareTo(other.name) > 0)
                        ? count(one)
                        : count(other));
    }
}
