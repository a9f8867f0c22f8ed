package org.lemmata.checker.internal.tla;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.lemmata.checker.internal.tla.Config.Section;
import tla2sany.semantic.FormalParamNode;
import tla2sany.semantic.LabelNode;
import tla2sany.semantic.LetInNode;
import tla2sany.semantic.LevelConstants;
import tla2sany.semantic.LevelNode;
import tla2sany.semantic.OpApplNode;
import tla2sany.semantic.OpDefNode;
import tla2sany.semantic.SemanticNode;
import tla2sany.semantic.SubstInNode;

/**
 * TLC finds the states of a {@code SPECIFICATION} from its {@code Init} and {@code Next} alone. That is right for
 * {@code Init /\ [][Next]_vars /\ Fairness}. This finds where a formula means something else.
 */
public record SpecificationForm(Specification spec, Config config) {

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

    /** A variable that is missing from the {@code vars} of {@code [][Next]_vars}, so that any step may change it. */
    public Optional<String> freeVariable() {
        List<SemanticNode> subscripts =
                conjuncts().flatMap(conjunct -> subscript(conjunct).stream()).toList();
        // A parameter may stand for any variables.
        if (subscripts.isEmpty()
                || subscripts.stream()
                        .anyMatch(subscript -> ((LevelNode) subscript)
                                .getAllParams().stream().anyMatch(FormalParamNode.class::isInstance))) {
            return Optional.empty();
        }
        Set<SemanticNode> mentioned = Reach.mentionedIn(subscripts, spec, config);
        return Stream.of(spec.root().getVariableDecls())
                .filter(variable -> !mentioned.contains(variable))
                .map(variable -> variable.getName().toString())
                .findFirst();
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

    private static Optional<SemanticNode> subscript(LevelNode conjunct) {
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
