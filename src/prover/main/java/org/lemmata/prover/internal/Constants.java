package org.lemmata.prover.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lemmata.prover.internal.smt.Term;
import org.lemmata.prover.internal.tla.Evaluator;
import org.lemmata.prover.internal.tla.Expression;
import org.lemmata.prover.internal.tla.Shapes;
import org.lemmata.prover.internal.tla.State;
import org.lemmata.prover.internal.values.Context;
import org.lemmata.prover.internal.values.Refusal;
import org.lemmata.prover.internal.values.Unknowns;
import org.lemmata.prover.internal.values.Value;
import org.lemmata.prover.internal.values.Value.Kind;
import org.lemmata.prover.internal.values.Values;
import tla2sany.semantic.AssumeNode;
import tla2sany.semantic.SymbolNode;

/**
 * Gives a specification's constants their values. One stands for any value if an {@code ASSUME} says what set it is in, or if
 * the configuration makes it a set of model values. Any other keeps the configuration's value.
 */
final class Constants {
    private static final Pattern TOKEN = Pattern.compile("\"[^\"\\\\]*\"|-?\\w+|\\S");
    private static final Pattern MODEL_VALUES = Pattern.compile("= \\{(\\s*(?!TRUE\\b|FALSE\\b)[A-Za-z]\\w*\\s*[,}])+");

    final List<String> any = new ArrayList<>();
    final List<String> fixed = new ArrayList<>();
    final List<String> modelValues = new ArrayList<>();
    final List<Term> assumed = new ArrayList<>();
    final Map<String, Term> needs = new LinkedHashMap<>();

    private final Evaluator evaluator;
    private final Values values;
    private final Subject subject;

    Constants(Evaluator evaluator, Subject subject, boolean small) {
        this.evaluator = evaluator;
        this.values = evaluator.values;
        this.subject = subject;
        List<String> declared = Stream.of(subject.module().getConstantDecls())
                .map(constant -> constant.getName().toString())
                .toList();
        Set<String> open = new LinkedHashSet<>();
        subject.constants().forEach((name, text) -> {
            if (declared.contains(name)) {
                open.add(name);
            } else if (text.equals("= " + name)) {
                modelValues.add(name);
            } else {
                throw new Refusal("a configuration that replaces the definition of " + name);
            }
            evaluator.define(symbol(name), () -> configured(text));
        });
        List<Expression> rest = new ArrayList<>();
        for (AssumeNode assumption : subject.module().getAssumptions()) {
            Expression whole = Expression.of(assumption.getAssume());
            for (Expression part : evaluator.conjuncts(whole)) {
                new Shapes(evaluator)
                        .first(List.of(part), name -> !small && open.contains(name))
                        .ifPresentOrElse(
                                shape -> {
                                    open.remove(shape.name());
                                    generalise(shape.name(), () -> shape.any().apply(State.NONE));
                                },
                                () -> rest.add(part));
            }
        }
        for (String name : open) {
            if (("= " + name).equals(subject.constants().get(name))) {
                modelValues.add(name);
            } else if (!small
                    && MODEL_VALUES
                            .matcher(requireNonNull(subject.constants().get(name)))
                            .matches()) {
                modelValues.add("the members of " + name);
                generalise(
                        name,
                        () -> values.sets
                                .subsets(values.sets.scalars(Kind.ATOM, each -> values.terms.yes))
                                .any(Unknowns.named(values.terms, "value of " + name + " ")));
            } else {
                fixed.add(name + " " + subject.constants().get(name));
            }
        }
        any.sort(Comparator.comparing(List.copyOf(subject.constants().keySet())::indexOf));
        any.forEach(name -> evaluator.constant(symbol(name)));
        rest.forEach(part -> assumed.add(checked(() -> evaluator.truth(part, State.NONE))));
    }

    private SymbolNode symbol(String name) {
        return Stream.<SymbolNode>concat(
                        Stream.of(subject.module().getConstantDecls()),
                        Stream.of(subject.module().getOpDefs()))
                .filter(symbol -> symbol.getName().toString().equals(name) && symbol.getArity() == 0)
                .findFirst()
                .orElseThrow(() -> new Refusal("the configuration's " + name));
    }

    private void generalise(String name, Supplier<Value.Case> member) {
        any.add(name);
        evaluator.define(symbol(name), () -> {
            Value.Case made = checked(member);
            assumed.add(made.guard());
            return made.value();
        });
    }

    private <T> T checked(Supplier<T> work) {
        Context.Checked<T> result = values.context.apart(values.terms.yes, work);
        result.needs()
                .forEach((what, need) -> needs.merge(
                        what,
                        values.terms.implies(values.terms.and(assumed), need),
                        (one, other) -> values.terms.and(one, other)));
        return result.value();
    }

    private Value configured(String text) {
        if (text.matches("<- \\w+")) {
            return checked(() ->
                    evaluator.value(Behaviour.named(subject.module(), text.substring("<- ".length())), State.NONE));
        }
        Deque<String> tokens = TOKEN.matcher(text.substring(1))
                .results()
                .map(token -> token.group())
                .collect(Collectors.toCollection(ArrayDeque::new));
        Value value = literal(tokens);
        if (!tokens.isEmpty()) {
            throw new Refusal("the configuration's " + text);
        }
        return value;
    }

    private Value literal(Deque<String> tokens) {
        String token = Objects.toString(tokens.poll(), "");
        if (token.equals("{")) {
            List<Value> members = new ArrayList<>();
            while (!"}".equals(tokens.peek())) {
                if (!members.isEmpty() && !",".equals(tokens.poll())) {
                    throw new Refusal("a set in the configuration");
                }
                members.add(literal(tokens));
            }
            tokens.pop();
            return values.sets.of(members);
        } else if (token.matches("-?\\d+")) {
            return values.integer(Long.parseLong(token));
        } else if (token.matches("TRUE|FALSE")) {
            return values.truth(values.terms.truth(token.equals("TRUE")));
        } else if (token.matches("\".*\"")) {
            return values.string(token.substring(1, token.length() - 1));
        } else if (token.matches("\\w+")) {
            return values.atom(token);
        }
        throw new Refusal("the configuration's " + token);
    }
}
