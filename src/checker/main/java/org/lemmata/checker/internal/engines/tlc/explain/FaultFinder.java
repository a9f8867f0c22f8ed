package org.lemmata.checker.internal.engines.tlc.explain;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.tla.Diagnosis.Fault;
import tla2sany.semantic.FormalParamNode;
import tla2sany.semantic.LevelConstants;
import tla2sany.semantic.OpApplNode;
import tla2sany.semantic.SemanticNode;
import tlc2.value.IValue;

/** Follows a false formula down to the smallest part that makes it false. Each part that it enters is evaluated anew. */
record FaultFinder(Evaluator evaluator) {
    private static final Set<String> CONNECTIVES =
            Set.of("$ConjList", "$DisjList", "\\land", "\\lor", "\\lnot", "=>", "\\equiv");
    private static final int MOST_VALUES = 8;
    private static final int LONGEST_VALUE = 240;

    Fault in(Formula formula) {
        Optional<Formula> part = evaluator
                .conjuncts(formula)
                .flatMap(parts -> parts.filter(each -> !evaluator.holds(each)).findFirst())
                .filter(FaultFinder::saysSomething);
        if (part.isPresent()) {
            return in(part.get());
        }
        Optional<Formula> awaited = switch (formula.operator()) {
            case "<>" -> Optional.of(formula.operand(0));
            case "~>" -> evaluator.unanswered(formula);
            default -> Optional.empty();
        };
        return awaited.map(this::neverTrue).orElseGet(() -> describe(formula, false));
    }

    private static boolean saysSomething(Formula part) {
        return Written.isUsers(part.node()) && !part.operator().equals("FALSE");
    }

    private Fault neverTrue(Formula awaited) {
        return awaited.isTemporal()
                ? in(awaited.at(Math.max(awaited.position(), evaluator.behaviour().loop().orElse(0))))
                : describe(awaited, true);
    }

    private Fault describe(Formula fault, boolean forEver) {
        Formula shown = forEver ? fault.at(evaluator.behaviour().last()) : fault;
        List<Formula> premises = fault.premises().stream()
                .filter(premise -> premise.within().equals(fault.within()))
                .toList();
        Map<String, IValue> values = new LinkedHashMap<>();
        Stream.of(Stream.of(shown), offender(shown).stream(), premises.stream())
                .flatMap(formulas -> formulas)
                .flatMap(FaultFinder::names)
                .forEach(name -> note(name, values));
        operands(offender(shown).orElse(shown)).forEach(operand -> note(operand, values));
        Map<String, String> texts = new LinkedHashMap<>();
        values.forEach((name, value) -> texts.put(name, value.toString().replaceAll("\\s+", " ")));
        texts.entrySet().removeIf(entry -> entry.getValue().length() > LONGEST_VALUE || entry.getValue().equals(entry.getKey()));
        return new Fault(
                fault.within().stream()
                        .map(definition -> definition.getName().toString())
                        .distinct()
                        .toList(),
                fault.within().stream()
                        .map(Written::comment)
                        .filter(comment -> !comment.isEmpty())
                        .reduce((outer, inner) -> inner)
                        .orElse(""),
                Written.place(fault.node()),
                Written.text(fault.node()),
                premises.stream().map(premise -> Written.oneLine(premise.node())).toList(),
                forEver ? fault.position() + 1 : evaluator.step(fault),
                forEver,
                texts,
                shown.isTemporal() ? List.of() : new Marks(evaluator, offender(shown).orElse(shown)).among(values.values()));
    }

    /** In {@code ~\E x \in S : P}, the P that is true. */
    private Optional<Formula> offender(Formula fault) {
        return fault.operator().equals("\\lnot") && fault.operand(0).operator().equals("$BoundedExists")
                ? evaluator.instances(fault.operand(0)).filter(evaluator::holds).findFirst()
                : Optional.empty();
    }

    /** The parameters and bound variables that it names. */
    private static Stream<Formula> names(Formula formula) {
        return formula.node() instanceof OpApplNode use
                        && use.getArgs().length == 0
                        && use.getOperator() instanceof FormalParamNode name
                ? Stream.of(formula).filter(unused -> formula.context().lookup(name) != null)
                : Stream.ofNullable(formula.node().getChildren())
                        .flatMap(Stream::<SemanticNode>of)
                        .filter(Objects::nonNull)
                        .flatMap(child -> names(formula.to(child)));
    }

    /** What its comparisons compare, and what its predicates are given. */
    private static Stream<Formula> operands(Formula formula) {
        return CONNECTIVES.contains(formula.operator())
                ? formula.operands().stream().flatMap(FaultFinder::operands)
                : formula.operands().stream().filter(operand -> operand.level() < LevelConstants.TemporalLevel);
    }

    /** One that cannot be evaluated was guarded by another, or is bound within the formula. */
    private void note(Formula formula, Map<String, IValue> values) {
        Attempt.of(() -> evaluator.value(formula))
                .filter(value -> values.size() < MOST_VALUES)
                .ifPresent(value -> values.putIfAbsent(Written.oneLine(formula.node()), value));
    }
}
