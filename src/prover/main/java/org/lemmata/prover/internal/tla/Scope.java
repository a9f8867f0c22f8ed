package org.lemmata.prover.internal.tla;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lemmata.prover.internal.smt.Term;
import org.lemmata.prover.internal.values.Context;
import org.lemmata.prover.internal.values.Value;
import tla2sany.semantic.ASTConstants;
import tla2sany.semantic.OpDeclNode;
import tla2sany.semantic.OpDefNode;
import tla2sany.semantic.SemanticNode;

/** What the parameters, the bound variables and the local definitions stand for. */
record Scope(Object name, Binding binding, @Nullable Scope outer) {
    /** The name of {@code @}. */
    static final Object OLD_VALUE = "@";

    static final Scope EMPTY = new Scope("", new Known(Value.UNDEFINED), null);

    sealed interface Binding {}

    record Known(Value value) implements Binding {}

    /** What {@code @} stands for, in the state in which its function was evaluated. */
    record Old(Value value, State state) implements Binding {}

    /** An operator, with the scope of its definition. */
    record Operator(OpDefNode definition, Scope scope) implements Binding {}

    /** An argument. It is evaluated when it is used, in the state of that use. */
    static final class Lazy implements Binding {
        final SemanticNode expression;
        final Scope scope;

        /** What was known where it was written. */
        final Term known;

        final Map<State, Context.Checked<Value>> values = new HashMap<>();

        Lazy(SemanticNode expression, Scope scope, Term known) {
            this.expression = expression;
            this.scope = scope;
            this.known = known;
        }
    }

    Scope with(Object another, Binding meaning) {
        return new Scope(another, meaning, this);
    }

    Optional<Binding> find(Object wanted) {
        for (Scope scope = this; scope != null; scope = scope.outer) {
            if (scope.name.equals(wanted)) {
                return Optional.of(scope.binding);
            }
        }
        return Optional.empty();
    }

    boolean replacesVariables() {
        return (name instanceof OpDeclNode declared && declared.getKind() == ASTConstants.VariableDeclKind)
                || (outer != null && outer.replacesVariables());
    }

    /** Just what an {@code INSTANCE} has replaced, which a module's own definitions see too. */
    Scope substitutions() {
        Scope rest = outer == null ? EMPTY : outer.substitutions();
        return name instanceof OpDeclNode ? rest.with(name, binding) : rest;
    }
}
