package org.lemmata.prover.internal.tla;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.lemmata.prover.internal.values.Refusal;
import tla2sany.semantic.ASTConstants;
import tla2sany.semantic.LevelNode;
import tla2sany.semantic.OpApplNode;
import tla2sany.semantic.OpDefNode;
import tla2sany.semantic.SemanticNode;

/** A node of the tree, with the scope in which it stands. */
public final class Expression {
    public static final Set<String> STANDARD = Set.of(
            "Naturals",
            "Integers",
            "Sequences",
            "FiniteSets",
            "TLC",
            "Reals",
            "Bags",
            "Randomization",
            "RealTime",
            "TLCExt",
            "Json");

    final SemanticNode node;
    final Scope scope;

    Expression(SemanticNode node, Scope scope) {
        this.node = node;
        this.scope = scope;
    }

    public static Expression of(SemanticNode node) {
        return new Expression(node, Scope.EMPTY);
    }

    /** The name of the operator that it applies, if that is built in or of a standard module. Otherwise it is empty. */
    public String operator() {
        if (node instanceof OpApplNode call
                && call.getOperator() instanceof OpDefNode definition
                && isStandard(definition)) {
            return definition.getSource().getName().toString();
        }
        return "";
    }

    static boolean isStandard(OpDefNode definition) {
        return definition.getKind() == ASTConstants.BuiltInKind
                || STANDARD.contains(definition.getSource().getLocation().source());
    }

    public boolean is(String... operators) {
        return List.of(operators).contains(operator());
    }

    /** The name of the user's definition that it calls, if any. */
    public Optional<String> definition() {
        return node instanceof OpApplNode call && call.getOperator() instanceof OpDefNode called && !isStandard(called)
                ? Optional.of(called.getName().toString())
                : Optional.empty();
    }

    public Expression argument(int index) {
        return new Expression(((OpApplNode) node).getArgs()[index], scope);
    }

    public List<Expression> arguments() {
        return Stream.of(((OpApplNode) node).getArgs())
                .map(argument -> new Expression(argument, scope))
                .toList();
    }

    /** Whether it is written with variables (1), primes (2) or temporal operators (3), apart from its parameters. */
    public int level() {
        return ((LevelNode) node).getLevel();
    }

    public boolean isWrittenAs(Expression other) {
        return node.equals(other.node) && scope.substitutions().equals(other.scope.substitutions());
    }

    public String place() {
        return node.getLocation().source() + ".tla:" + node.getLocation().beginLine();
    }

    public Refusal refusal(String what) {
        return new Refusal(what, place());
    }
}
