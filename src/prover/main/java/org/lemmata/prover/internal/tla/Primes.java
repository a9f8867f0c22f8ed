package org.lemmata.prover.internal.tla;

import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import tla2sany.semantic.OpApplNode;
import tla2sany.semantic.SemanticNode;

/** Finds the variables whose next values an expression may read, without evaluating it. */
record Primes(Evaluator evaluator, Set<String> found) {
    private static final int DEEPEST = 300;

    static Set<String> in(Evaluator evaluator, Expression expression) {
        Primes primes = new Primes(evaluator, new HashSet<>());
        primes.visit(expression, false, 0);
        return primes.found;
    }

    private void visit(Expression expression, boolean primed, int depth) {
        if (depth > DEEPEST) {
            throw expression.refusal("a recursive operator in an assignment under ENABLED");
        }
        Expression inner = evaluator.unfolded(expression);
        if (primed) {
            evaluator.variable(inner).ifPresent(found::add);
        }
        if (inner.node instanceof OpApplNode call) {
            Stream.<SemanticNode>concat(
                            Stream.of(call.getArgs()),
                            Stream.ofNullable(call.getBdedQuantBounds()).flatMap(Stream::of))
                    .filter(Objects::nonNull)
                    .forEach(part -> visit(
                            new Expression(part, inner.scope),
                            primed || inner.is("'", "UNCHANGED", "$SquareAct", "$AngleAct"),
                            depth + 1));
        }
    }
}
