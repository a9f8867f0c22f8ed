package org.lemmata.checker.internal.engines.tlc.compiled.code;

import java.util.List;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Val;
import tla2sany.semantic.ExprOrOpArgNode;
import tla2sany.semantic.OpApplNode;
import tla2sany.semantic.OpDefNode;
import tla2sany.semantic.SemanticNode;

/** What a node of the parser's tree is, once its operator's name has been looked up. */
sealed interface Meaning {

    /**
     * An operator of the language, such as {@code $IfThenElse}, or one that TLC has in Java, such as {@code Sequences.Len}.
     */
    record Primitive(String name, OpApplNode node) implements Meaning {
        ExprOrOpArgNode operand(int index) {
            return node.getArgs()[index];
        }

        List<ExprOrOpArgNode> operands() {
            return List.of(node.getArgs());
        }
    }

    /**
     * It is just what another node is.
     *
     * @param fresh the names that come into scope, whose kept values no longer count
     */
    record Unfolded(SemanticNode node, Scope scope, List<Binding.Named> fresh) implements Meaning {}

    record Local(Binding binding) implements Meaning {}

    record Variable(int index) implements Meaning {}

    record Known(Val value) implements Meaning {}

    /** A call of a definition of a module. */
    record Call(OpDefNode definition, Scope scope, OpApplNode node) implements Meaning {}

    /** A call of a definition that can see local names. */
    record LocalCall(Binding.Defined callee, OpApplNode node) implements Meaning {}
}
