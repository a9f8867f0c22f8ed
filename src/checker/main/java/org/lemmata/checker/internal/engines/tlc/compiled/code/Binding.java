package org.lemmata.checker.internal.engines.tlc.compiled.code;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tla2sany.semantic.SemanticNode;
import tla2sany.semantic.SymbolNode;

/** What a local name stands for. */
sealed interface Binding {

    /** A quantifier's variable, which is the same in both states. */
    record Bound(Layout layout, int slot) implements Binding {}

    /** An argument of an {@link Operator}: its value, or a thunk for it, in one of the two states. */
    record Parameter(Layout layout, int slot, boolean primed) implements Binding {}

    /** A definition of a {@code LET}, or an argument of an inlined operator. It is evaluated when it is first needed. */
    final class Named implements Binding {
        final SemanticNode node;
        final Scope scope;

        /** Where its value is kept, or 0 if no code keeps it. The slot is emptied whenever its scope is entered. */
        int slot;

        @Nullable
        Expr code;

        Named(SemanticNode node, Scope scope) {
            this.node = node;
            this.scope = scope;
        }
    }

    /** An operator with parameters: one of a {@code LET}, a {@code LAMBDA}, or any that is passed as an argument. */
    final class Defined implements Binding {
        final SymbolNode operator;

        /** Supplied late, since the operators of a {@code LET} may call each other. */
        final Supplier<Scope> scope;

        /** By whether it is primed. */
        final Map<Boolean, Operator> compiled = new HashMap<>();

        Defined(SymbolNode operator, Supplier<Scope> scope) {
            this.operator = operator;
            this.scope = scope;
        }
    }

    /** The name of a recursive function, within its own definition. */
    record Recursion(Operator operator, Layout outer, boolean primed) implements Binding {}
}
