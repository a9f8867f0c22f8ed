package org.lemmata.checker.internal.engines.tlc.compiled.code;

import org.lemmata.checker.internal.engines.tlc.compiled.values.Bool;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Fn;
import tla2sany.semantic.SemanticNode;

/**
 * Compiles a temporal formula to the values of its <i>atoms</i> on one step: its largest parts without a temporal operator,
 * for each value of the names that are quantified around them. Fairness has two: the action, and whether it is enabled.
 */
record Atoms(Compiler compiler) {

    Expr of(SemanticNode node, Scope scope) {
        if (!compiler.resolver.shapes().isTemporal(node, scope)) {
            return compiler.value(node, scope);
        }
        Meaning meaning = compiler.resolver.meaning(node, scope, true);
        if (meaning instanceof Meaning.Unfolded other) {
            return Compiler.valueEntering(other, of(other.node(), other.scope()));
        }
        if (!(meaning instanceof Meaning.Primitive use)) {
            throw new Unsupported("a recursive temporal formula", node);
        }
        return switch (use.name()) {
            case "$BoundedForall", "$BoundedExists" -> {
                Binders binders = new Binders(use.node(), scope);
                Expr domain = binders.domain(compiler);
                Expr body = of(use.operand(0), binders.inner);
                yield (frame, run) ->
                        Fn.sequence(binders.map(domain.eval(frame, run).asSet(), body, frame, run));
            }
            case "$WF", "$SF" -> fairness(use.operand(1), use.operand(0), scope);
            case "[]",
                    "<>",
                    "~>",
                    "$ConjList",
                    "\\land",
                    "$DisjList",
                    "\\lor",
                    "\\lnot",
                    "=>",
                    "\\equiv",
                    "$IfThenElse",
                    "$Nop" ->
                Compiler.strict(
                        Fn::sequence,
                        use.operands().stream().map(part -> of(part, scope)).toArray(Expr[]::new));
            default -> throw new Unsupported("this temporal formula", node);
        };
    }

    private Expr fairness(SemanticNode action, SemanticNode subscript, Scope scope) {
        Predicates predicates = new Predicates(compiler, false);
        Test changes = Predicates.not(predicates.unchanged(subscript, scope));
        Test steps = predicates.of(action, scope);
        Test enabled = predicates.enabled(action, scope, changes);
        return (frame, run) -> Fn.sequence(
                Bool.of(changes.test(frame, run) && steps.test(frame, run)), Bool.of(enabled.test(frame, run)));
    }
}
