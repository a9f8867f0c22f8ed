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
import tla2sany.semantic.OpDefNode;
import tla2sany.semantic.SemanticNode;
import tlc2.value.IValue;
import tlc2.value.impl.OpValue;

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
                .or(() -> lastResort(formula))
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

    /**
     * In {@code x' = x \/ P}, the first disjunct only says when P need not hold. So this goes on into a last disjunct that
     * has parts, unless the others are actions with parts of their own, among which it is just one more.
     */
    private Optional<Formula> lastResort(Formula formula) {
        if (!formula.operator().matches("\\$DisjList|\\\\lor") || formula.isTemporal()) {
            return Optional.empty();
        }
        List<Formula> disjuncts = formula.operands();
        Formula last = disjuncts.get(disjuncts.size() - 1);
        for (Formula other : disjuncts.subList(0, disjuncts.size() - 1)) {
            if (other.level() == LevelConstants.ActionLevel
                    && (hasParts(other) || other.operator().equals("$BoundedExists"))) {
                return Optional.empty();
            }
            last = last.given(other, false);
        }
        return Optional.of(last).filter(this::hasParts);
    }

    private boolean hasParts(Formula formula) {
        return evaluator.conjuncts(formula).isPresent();
    }

    private static boolean saysSomething(Formula part) {
        return Written.isUsers(part.node()) && !part.operator().equals("FALSE");
    }

    private Fault neverTrue(Formula awaited) {
        return awaited.isTemporal()
                ? in(awaited.at(Math.max(
                        awaited.position(), evaluator.behaviour().loop().orElse(0))))
                : describe(awaited, true);
    }

    private Fault describe(Formula fault, boolean forEver) {
        Formula shown = forEver ? fault.at(evaluator.behaviour().last()) : fault;
        List<OpDefNode> within = asWritten(fault);
        OpDefNode innermost = within.get(within.size() - 1);
        // One of another call, or of another state, would be read with the wrong values.
        List<Formula.Premise> premises = fault.premises().stream()
                .filter(premise -> premise.formula().within().equals(fault.within())
                        && premise.formula().position() == fault.position())
                .toList();
        Map<String, IValue> values = new LinkedHashMap<>();
        Stream.of(Stream.of(shown), offender(shown).stream(), premises.stream().map(Formula.Premise::formula))
                .flatMap(formulas -> formulas)
                .flatMap(FaultFinder::names)
                .forEach(name -> note(name, values));
        List<IValue> named = List.copyOf(values.values());
        if (!shown.isTemporal()) {
            operands(offender(shown).orElse(shown)).forEach(operand -> note(operand, values));
        }
        Map<String, String> texts = new LinkedHashMap<>();
        values.forEach((name, value) -> texts.put(name, value.toString().replaceAll("\\s+", " ")));
        texts.entrySet()
                .removeIf(entry -> entry.getValue().length() > LONGEST_VALUE
                        || entry.getValue().equals(entry.getKey()));
        return new Fault(
                within.stream()
                        .map(definition -> definition.getName().toString())
                        .distinct()
                        .toList(),
                Written.comment(innermost),
                Written.place(fault.node()),
                Written.text(fault.node()),
                premises.stream()
                        .map(premise -> (premise.isTrue() ? "%s" : "~(%s)")
                                .formatted(Written.oneLine(premise.formula().node())))
                        .toList(),
                forEver ? fault.position() + 1 : evaluator.step(fault),
                forEver,
                texts,
                shown.isTemporal()
                        ? List.of()
                        : new Marks(evaluator, offender(shown).orElse(shown)).among(named));
    }

    /** The definitions that were entered, up to the first in whose text it stands. An argument stands in its caller's. */
    private static List<OpDefNode> asWritten(Formula fault) {
        List<OpDefNode> entered = fault.within();
        long before = entered.stream()
                .takeWhile(definition -> !Written.isIn(fault.node(), definition))
                .count();
        return entered.subList(0, (int) Math.min(entered.size(), before + 1));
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
                .filter(value -> values.size() < MOST_VALUES && !(value instanceof OpValue))
                .ifPresent(value -> values.putIfAbsent(Written.oneLine(formula.node()), value));
    }
}
