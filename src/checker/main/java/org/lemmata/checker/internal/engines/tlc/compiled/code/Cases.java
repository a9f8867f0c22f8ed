package org.lemmata.checker.internal.engines.tlc.compiled.code;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Undefined;
import tla2sany.semantic.ExprOrOpArgNode;
import tla2sany.semantic.OpApplNode;
import tla2sany.semantic.SemanticNode;

/** The arms of a {@code CASE}. As in TLC, the first whose guard is true is taken. */
final class Cases<T> {
    private final Test[] guards;
    private final List<T> arms = new ArrayList<>();
    private @Nullable T other;

    Cases(Compiler compiler, Meaning.Primitive use, Scope scope, Function<SemanticNode, T> compile) {
        List<Test> tests = new ArrayList<>();
        for (ExprOrOpArgNode arm : use.operands()) {
            ExprOrOpArgNode[] pair = ((OpApplNode) arm).getArgs();
            if (pair[0] == null) {
                other = compile.apply(pair[1]);
            } else {
                tests.add(compiler.test(pair[0], scope));
                arms.add(compile.apply(pair[1]));
            }
        }
        guards = tests.toArray(Test[]::new);
    }

    T choose(Object[] frame, Evaluation run) {
        for (int i = 0; i < guards.length; i++) {
            if (guards[i].test(frame, run)) {
                return arms.get(i);
            }
        }
        if (other == null) {
            throw new Undefined("no arm of a CASE applies");
        }
        return other;
    }
}
