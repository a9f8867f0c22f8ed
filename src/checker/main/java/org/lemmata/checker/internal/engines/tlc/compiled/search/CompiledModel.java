package org.lemmata.checker.internal.engines.tlc.compiled.search;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.lemmata.checker.internal.engines.tlc.compiled.code.Evaluation;
import org.lemmata.checker.internal.engines.tlc.compiled.code.Program;
import org.lemmata.checker.internal.engines.tlc.compiled.code.Program.Formula;
import org.lemmata.checker.internal.engines.tlc.compiled.code.Unsupported;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Val;
import tla2sany.semantic.ExprNode;
import tlc2.tool.impl.Tool;
import tlc2.util.Context;

/** All that a search evaluates, compiled. */
public record CompiledModel(
        Program.Steps steps,
        List<Formula> invariants,
        List<Formula> actionProperties,
        List<Formula> stateConstraints,
        List<Formula> actionConstraints,
        Optional<Formula> view,
        Fingerprints fingerprints,
        boolean checksDeadlock) {

    /** Compiles a model whose configuration gives these names a value or another definition. */
    public static CompiledModel of(Tool tool, Set<String> configured, boolean checksDeadlock) {
        if (!tool.livenessIsTrue()) {
            throw new Unsupported("liveness");
        }
        if (tool.getNextStateSpec() == null) {
            throw new Unsupported("a model without a next-state action");
        }
        if (tool.hasSymmetry() && tool.getViewSpec() != null) {
            throw new Unsupported("a VIEW together with SYMMETRY");
        }
        Program program = new Program(tool, configured);
        return new CompiledModel(
                program.steps(tool.getNextStateSpec()),
                program.formulas(tool.getInvariants()),
                program.formulas(tool.getImpliedActions()),
                formulas(program, tool.getModelConstraints()),
                formulas(program, tool.getActionConstraints()),
                Optional.ofNullable(tool.getViewSpec()).map(view -> program.formula(view, Context.Empty)),
                Fingerprints.of(tool),
                checksDeadlock);
    }

    private static List<Formula> formulas(Program program, ExprNode[] nodes) {
        return Stream.of(nodes)
                .map(node -> program.formula(node, Context.Empty))
                .toList();
    }

    long fingerprint(Val[] state, Evaluation run) {
        return view.isEmpty()
                ? fingerprints.of(state)
                : fingerprints.of(view.get().in(state, run));
    }

    static boolean allHold(List<Formula> formulas, Val[] state, Evaluation run) {
        for (Formula formula : formulas) {
            if (!formula.in(state, run).asBoolean()) {
                return false;
            }
        }
        return true;
    }

    static boolean allHold(List<Formula> formulas, Val[] state, Val[] next, Evaluation run) {
        for (Formula formula : formulas) {
            if (!formula.on(state, next, run).asBoolean()) {
                return false;
            }
        }
        return true;
    }
}
