package org.lemmata.prover.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lemmata.prover.internal.smt.Term;
import org.lemmata.prover.internal.smt.Terms;
import org.lemmata.prover.internal.tla.Evaluator;
import org.lemmata.prover.internal.tla.Expression;
import org.lemmata.prover.internal.tla.Shapes;
import org.lemmata.prover.internal.tla.State;
import org.lemmata.prover.internal.values.Context;
import org.lemmata.prover.internal.values.Value;
import tla2sany.semantic.LevelConstants;
import tla2sany.semantic.ModuleNode;

/** An invariant's conjuncts, and a state of which nothing is known but that they hold. */
final class Invariant {
    /**
     * @param formula what is assumed of the state
     * @param givesShape whether it says what set a variable is in
     */
    record Conjunct(String name, List<Part> parts, Term formula, boolean givesShape) {}

    /** @param before its truth in the state */
    record Part(Expression expression, Term before, Map<String, Term> needs) {}

    final List<Conjunct> conjuncts = new ArrayList<>();

    /** The variables that no conjunct gives a set. Their values are not followed. */
    final Set<String> leftOut;

    State state;

    private final Evaluator evaluator;
    private final Terms terms;

    Invariant(Evaluator evaluator, ModuleNode module, String name) {
        this.evaluator = evaluator;
        terms = evaluator.values.terms;
        leftOut = Stream.of(module.getVariableDecls())
                .map(variable -> variable.getName().toString())
                .collect(Collectors.toCollection(LinkedHashSet::new));
        state = State.NONE;
        for (String variable : leftOut) {
            state = state.with(variable, false, State.LEFT_OUT);
        }
        Map<String, Expression> named = new LinkedHashMap<>();
        gather(name, Behaviour.named(module, name), named);
        named.forEach(this::add);
    }

    /** The names of the conjuncts that the state is not made from. */
    List<String> removable() {
        return conjuncts.stream()
                .filter(conjunct -> !conjunct.givesShape())
                .map(Conjunct::name)
                .toList();
    }

    /** What is no longer known once a conjunct is taken away. */
    Set<Term> saidOnlyBy(String name) {
        Map<Boolean, Set<Term>> said = conjuncts.stream()
                .collect(Collectors.partitioningBy(
                        conjunct -> conjunct.name().equals(name),
                        Collectors.flatMapping(
                                conjunct -> conjunct.formula().conjuncts().stream(), Collectors.toSet())));
        Set<Term> own = new HashSet<>(said.get(true));
        own.removeAll(said.get(false));
        return own;
    }

    /** A conjunction of definitions is a group, and any other definition a conjunct. */
    private void gather(String name, Expression formula, Map<String, Expression> named) {
        List<Expression> parts = written(formula);
        if (parts.stream()
                .allMatch(part ->
                        part.definition().isPresent() && part.arguments().isEmpty())) {
            parts.forEach(part -> gather(
                    part.definition().orElseThrow(), evaluator.unfold(part).orElseThrow(), named));
        } else if (formula.level() > LevelConstants.VariableLevel) {
            throw formula.refusal("an invariant that is no state predicate");
        } else {
            // Two instances, or a LET, can give different formulas one name.
            named.putIfAbsent(
                    named.containsKey(name) && !requireNonNull(named.get(name)).isWrittenAs(formula)
                            ? name + " at " + formula.place() + "/" + named.size()
                            : name,
                    formula);
        }
    }

    private static List<Expression> written(Expression formula) {
        return formula.is("$ConjList", "\\land")
                ? formula.arguments().stream()
                        .flatMap(part -> written(part).stream())
                        .toList()
                : List.of(formula);
    }

    private void add(String name, Expression formula) {
        Context context = evaluator.values.context;
        List<Expression> expressions = evaluator.conjuncts(formula);
        List<Part> parts = new ArrayList<>();
        List<Term> assumed = new ArrayList<>();
        boolean givesShape = false;
        for (int i = 0, shaped = 0; i < expressions.size(); i++) {
            Term earlier = terms.and(assumed);
            Optional<Shapes.Shape> shape = i < shaped
                    ? Optional.empty()
                    : new Shapes(evaluator).first(expressions.subList(i, expressions.size()), leftOut::contains);
            if (shape.isPresent()) {
                Value.Case any = context.apart(
                                terms.yes, () -> shape.get().any().apply(state))
                        .value();
                state = state.with(shape.get().name(), false, any::value);
                leftOut.remove(shape.get().name());
                assumed.add(any.guard());
                shaped = i + shape.get().count();
                givesShape = true;
            }
            Expression expression = expressions.get(i);
            Context.Checked<Term> truth = context.apart(terms.yes, () -> evaluator.truth(expression, state));
            Map<String, Term> needs = new LinkedHashMap<>();
            if (i >= shaped) {
                truth.needs().forEach((what, need) -> needs.put(what, terms.implies(earlier, need)));
                assumed.add(truth.value());
            }
            parts.add(new Part(expression, truth.value(), needs));
        }
        conjuncts.add(new Conjunct(name, parts, terms.and(assumed), givesShape));
    }
}
