package org.lemmata.checker.internal.base.tla;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.tla.Config.Section;
import tla2sany.semantic.LabelNode;
import tla2sany.semantic.LetInNode;
import tla2sany.semantic.LevelConstants;
import tla2sany.semantic.LevelNode;
import tla2sany.semantic.OpApplNode;
import tla2sany.semantic.OpDefNode;
import tla2sany.semantic.Subst;
import tla2sany.semantic.SubstInNode;
import tla2sany.semantic.SymbolNode;

/**
 * TLC finds the states of a {@code SPECIFICATION} from its {@code Init} and {@code Next} alone. That is right for
 * {@code Init /\ [][Next]_vars /\ Fairness}. This finds where a formula means something else.
 */
public record SpecificationForm(Specification spec, Config config) {

    /** As TLA+ that a module can use if it extends the specification's. */
    public record Parts(String start, String steps, List<String> variables) {}

    /** The {@code Init} and the {@code [][Next]_vars}, unless they are written in a module that is only instantiated. */
    public Optional<Parts> parts() {
        List<String> variables = Stream.of(spec.root().getVariableDecls())
                .map(variable -> variable.getName().toString())
                .toList();
        if (config.has(Section.INIT) && config.has(Section.NEXT)) {
            return Optional.of(new Parts(
                    config.names(Section.INIT).get(0),
                    "[][%s]_<<%s>>".formatted(config.names(Section.NEXT).get(0), String.join(", ", variables)),
                    variables));
        }
        return text(conjuncts().filter(conjunct -> conjunct.getLevel() <= LevelConstants.VariableLevel))
                .flatMap(start -> text(conjuncts()
                                .filter(conjunct -> subscript(conjunct).isPresent()))
                        .map(steps -> new Parts(start, steps, variables)));
    }

    private Optional<String> text(Stream<LevelNode> conjuncts) {
        List<Optional<String>> texts = conjuncts.map(spec::textInScope).toList();
        return Optional.of(texts.stream()
                        .flatMap(Optional::stream)
                        .map(text -> "(\n" + text + "\n)")
                        .collect(joining(" /\\ ")))
                .filter(unused -> !texts.isEmpty() && texts.stream().allMatch(Optional::isPresent));
    }

    /** A conjunct such as {@code []P}, which may rule out states that TLC visits. */
    public Optional<String> restriction() {
        return conjuncts()
                .filter(conjunct -> conjunct.getLevel() == LevelConstants.TemporalLevel
                        && subscript(conjunct).isEmpty()
                        && !allowsAnyStart(conjunct, true))
                .map(conjunct -> spec.locate(conjunct)
                        .map(String::valueOf)
                        .orElse(conjunct.getLocation().toString()))
                .findFirst();
    }

    /** A variable that can change while the {@code vars} of {@code [][Next]_vars} does not, so that any step may change it. */
    public Optional<String> freeVariable() {
        if (conjuncts().allMatch(conjunct -> subscript(conjunct).isEmpty())) {
            return Optional.empty();
        }
        List<SymbolNode> listed = formulas().stream()
                .flatMap(formula -> listedIn(meaning(formula), Map.of()).stream())
                .toList();
        return Stream.of(spec.root().getVariableDecls())
                .filter(variable -> !listed.contains(variable))
                .map(variable -> variable.getName().toString())
                .findFirst();
    }

    /**
     * The variables that a subscript, or those of a formula, has whole. {@code x + y} and {@code f[1]} have none.
     *
     * @param names the same for each parameter and each substituted name
     */
    private List<SymbolNode> listedIn(LevelNode part, Map<SymbolNode, List<SymbolNode>> names) {
        Map<SymbolNode, List<SymbolNode>> inner = new HashMap<>(names);
        if (part instanceof SubstInNode instance) {
            for (Subst substitution : instance.getSubsts()) {
                inner.put(substitution.getOp(), listedIn(substitution.getExpr(), names));
            }
            return listedIn(instance.getBody(), inner);
        } else if (part instanceof LetInNode let) {
            return listedIn(let.getBody(), names);
        } else if (part instanceof LabelNode label) {
            return listedIn(label.getBody(), names);
        }
        if (!(part instanceof OpApplNode use)) {
            return List.of();
        }
        if (Syntax.applies(use, "$Tuple", "$RcdConstructor", "$Pair", "$Nop", "\\o")
                || (use.getLevel() == LevelConstants.TemporalLevel && Syntax.applies(use, "$ConjList", "\\land"))) {
            return Stream.of(use.getArgs())
                    .flatMap(argument -> listedIn(argument, names).stream())
                    .toList();
        }
        if (!(use.getOperator() instanceof OpDefNode definition)) {
            return names.getOrDefault(use.getOperator(), List.of(use.getOperator()));
        }
        if (definition.getBody() == null || definition.getInRecursive()) {
            return subscript(use).map(vars -> listedIn(vars, names)).orElse(List.of());
        }
        for (int i = 0; i < definition.getArity(); i++) {
            inner.put(definition.getParams()[i], listedIn(use.getArgs()[i], names));
        }
        return listedIn(meaning(definition), inner);
    }

    private List<OpDefNode> formulas() {
        return config.names(Section.SPECIFICATION).stream()
                .flatMap(name -> spec.definition(name).stream())
                .toList();
    }

    private Stream<LevelNode> conjuncts() {
        return formulas().stream().flatMap(formula -> conjuncts(meaning(formula)));
    }

    private Stream<LevelNode> conjuncts(LevelNode formula) {
        LevelNode plain = unwrap(formula);
        return plain.getLevel() == LevelConstants.TemporalLevel && Syntax.applies(plain, "$ConjList", "\\land")
                ? Stream.of(((OpApplNode) plain).getArgs()).flatMap(this::conjuncts)
                : Stream.of(plain);
    }

    private static Optional<LevelNode> subscript(LevelNode conjunct) {
        return Syntax.applies(conjunct, "[]")
                        && ((OpApplNode) conjunct).getArgs()[0] instanceof OpApplNode step
                        && Syntax.applies(step, "$SquareAct")
                ? Optional.of(step.getArgs()[1])
                : Optional.empty();
    }

    /** Whether a formula, or else its negation, speaks only of what happens in the end. */
    private boolean allowsAnyStart(LevelNode formula, boolean positive) {
        if (!(unwrap(formula) instanceof OpApplNode use) || use.getLevel() < LevelConstants.TemporalLevel) {
            return formula.getLevel() == LevelConstants.ConstantLevel;
        }
        LevelNode[] parts = use.getArgs();
        return switch (use.getOperator().getName().toString()) {
            case "$WF", "$SF" -> true;
            case "~>" -> positive;
            case "<>" -> positive || allowsAnyStart(parts[0], false);
            case "[]" -> !positive || allowsAnyStart(parts[0], true);
            case "\\lnot" -> allowsAnyStart(parts[0], !positive);
            case "$BoundedForall", "$BoundedExists" -> allowsAnyStart(parts[0], positive);
            case "$ConjList", "\\land" -> allowAnyStart(List.of(parts), positive, positive);
            case "$DisjList", "\\lor" -> allowAnyStart(List.of(parts), positive, !positive);
            case "$IfThenElse" -> allowAnyStart(List.of(parts[1], parts[2]), positive, true);
            case "=>" -> positive && allowsAnyStart(parts[1], true);
            default -> false;
        };
    }

    /** A constant such as FALSE cannot stand in for the other disjuncts. */
    private boolean allowAnyStart(List<LevelNode> parts, boolean positive, boolean all) {
        return all
                ? parts.stream().allMatch(part -> allowsAnyStart(part, positive))
                : parts.stream()
                        .anyMatch(part ->
                                part.getLevel() == LevelConstants.TemporalLevel && allowsAnyStart(part, positive));
    }

    /** Looks through the names of temporal formulas, and what is only wrapping. */
    private LevelNode unwrap(LevelNode formula) {
        if (formula instanceof SubstInNode instance) {
            return unwrap(instance.getBody());
        } else if (formula instanceof LetInNode let) {
            return unwrap(let.getBody());
        } else if (formula instanceof LabelNode label) {
            return unwrap(label.getBody());
        } else if (formula instanceof OpApplNode use && Syntax.applies(use, "$Nop")) {
            return unwrap(use.getArgs()[0]);
        } else if (formula instanceof OpApplNode use
                && use.getOperator() instanceof OpDefNode definition
                && definition.getBody() != null
                && !definition.getInRecursive()) {
            LevelNode meaning = meaning(definition);
            return use.getLevel() == LevelConstants.TemporalLevel || !Syntax.isSame(meaning, definition.getBody())
                    ? unwrap(meaning)
                    : formula;
        }
        return formula;
    }

    private LevelNode meaning(OpDefNode definition) {
        return config.entries().stream()
                .filter(entry -> entry.name().equals(definition.getName().toString()))
                .flatMap(entry -> entry.replacement().flatMap(spec::anyDefinition).stream())
                .filter(other -> !Syntax.closure(List.of(other)).contains(definition))
                .findFirst()
                .orElse(definition)
                .getBody();
    }
}
