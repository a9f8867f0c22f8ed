package org.lemmata.checker.internal.cli;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.LongPredicate;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.lemmata.prover.internal.smt.Term;
import org.lemmata.prover.internal.smt.Terms;
import org.lemmata.prover.internal.values.Sums;

/**
 * Brute force referees the facts that the prover trusts of sums. For seeded random tables and intervals, the very formulas that
 * the solver is given must be true of the real sums, for some choice of the indices that they say exist.
 */
class SumFactsTest {
    private static final int TRIALS = 400;

    /** Quantifiers range over these numbers, which reach beyond every interval at both ends. */
    private static final int FIRST = -2;

    private static final int LAST = 5;

    @Test
    void theFactsAreTrueOfRealSums() {
        assertThat(IntStream.range(0, TRIALS).filter(seed -> !new Trial(seed).factsHold(0)))
                .isEmpty();
    }

    @Test
    void theyAreOftenFalseOfSumsThatAreOffByOne() {
        for (int error : new int[] {-1, 1}) {
            assertThat(IntStream.range(0, 100).filter(seed -> !new Trial(seed).factsHold(error)))
                    .hasSizeGreaterThan(30);
        }
    }

    /** One to four sums over an interval that may be empty. In half of the trials they depend on a bound variable. */
    private static final class Trial {
        private final Terms terms = new Terms();
        private final Sums sums = new Sums(terms);
        private final Random random;
        private final Map<String, ToLongFunction<List<Long>>> meanings = new HashMap<>();
        private final Map<Term, Long> variables = new HashMap<>();

        Trial(int seed) {
            random = new Random(seed * 7_919L);
        }

        boolean factsHold(int error) {
            long from = random.nextInt(-1, 2);
            long to = random.nextInt(-1, LAST);
            Term low = constant("low", from);
            Term high = constant("high", to);
            Term shift = random.nextBoolean() ? terms.variable(false) : terms.number(0);
            Set<Term> seen = new HashSet<>();
            terms.times(terms.minus(high, low), constant("limit", random.nextInt(-3, 4)))
                    .collectSymbols(seen, new HashSet<>());
            for (int i = random.nextInt(4); i >= 0; i--) {
                String name = "table " + i;
                int least = random.nextInt(-3, 3);
                long[] table =
                        random.longs(6, least, least + random.nextInt(1, 4)).toArray();
                meanings.put(name, at -> table[Math.floorMod(at.get(0), table.length)]);
                Term sum = sums.of(low, high, k -> terms.symbol(name, List.of(terms.plus(k, shift)), false));
                meanings.put(
                        sum.symbol().orElseThrow(),
                        at -> error
                                + LongStream.rangeClosed(from + 1, to)
                                        .map(k ->
                                                table[Math.floorMod(k + (at.isEmpty() ? 0 : at.get(0)), table.length)])
                                        .sum());
                seen.add(sum);
            }
            Optional<Term> actor = Optional.of(constant("actor", random.nextInt(FIRST, LAST + 1)))
                    .filter(any -> random.nextInt(4) > 0);
            Set<String> taken = new HashSet<>();
            return sums.about(seen, actor).stream().allMatch(fact -> holds(fact, witnesses(fact, taken)));
        }

        private Term constant(String name, long value) {
            meanings.put(name, none -> value);
            return terms.symbol(name, List.of(), false);
        }

        /** No two facts may share one, or it could not be chosen for each alone. */
        private List<String> witnesses(Term fact, Set<String> taken) {
            Set<String> names = new HashSet<>();
            fact.collectSymbols(new HashSet<>(), names);
            names.removeAll(meanings.keySet());
            assertThat(names).noneMatch(taken::contains);
            taken.addAll(names);
            return List.copyOf(names);
        }

        private boolean holds(Term fact, List<String> witnesses) {
            return (fact.is("and") || fact.is("or") || fact.is("ite"))
                    ? holdsForSome(fact, witnesses)
                    : forAll(fact, any -> holdsForSome(fact.arguments().get(2), witnesses));
        }

        private boolean holdsForSome(Term formula, List<String> witnesses) {
            if (witnesses.isEmpty()) {
                return value(formula) == 1;
            }
            List<Long> bound = List.copyOf(variables.values());
            boolean found = LongStream.rangeClosed(FIRST, LAST).anyMatch(index -> {
                meanings.put(witnesses.get(0), at -> {
                    assertThat(at.subList(0, bound.size())).isEqualTo(bound);
                    return index;
                });
                return holdsForSome(formula, witnesses.subList(1, witnesses.size()));
            });
            meanings.remove(witnesses.get(0));
            return found;
        }

        /** For a quantifier over one variable. */
        private boolean forAll(Term quantifier, LongPredicate body) {
            Term variable = quantifier.arguments().get(0);
            boolean holds = LongStream.rangeClosed(FIRST, LAST).allMatch(value -> {
                variables.put(variable, value);
                return body.test(value);
            });
            variables.remove(variable);
            return holds;
        }

        /** It is 1 for true, and 0 for false. */
        private long value(Term term) {
            if (term.symbol().isPresent()) {
                return requireNonNull(meanings.get(term.symbol().get())).applyAsLong(arguments(term));
            } else if (term.arguments().isEmpty()) {
                return term.number().orElseGet(() -> requireNonNull(variables.get(term)));
            }
            for (String operator : List.of("+", "-", "*", "ite", "=", "<=", "not", "and", "or")) {
                if (term.is(operator)) {
                    return apply(operator, arguments(term));
                }
            }
            return forAll(term, any -> value(term.arguments().get(2)) == 1) ? 1 : 0;
        }

        private List<Long> arguments(Term term) {
            return term.arguments().stream().map(this::value).toList();
        }

        private static long apply(String operator, List<Long> of) {
            return switch (operator) {
                case "+" -> of.get(0) + of.get(1);
                case "-" -> of.get(0) - of.get(1);
                case "*" -> of.get(0) * of.get(1);
                case "ite" -> of.get(0) == 1 ? of.get(1) : of.get(2);
                case "=" -> of.get(0).equals(of.get(1)) ? 1 : 0;
                case "<=" -> of.get(0) <= of.get(1) ? 1 : 0;
                case "not" -> 1 - of.get(0);
                case "and" -> of.contains(0L) ? 0 : 1;
                default -> of.contains(1L) ? 1 : 0;
            };
        }
    }
}
