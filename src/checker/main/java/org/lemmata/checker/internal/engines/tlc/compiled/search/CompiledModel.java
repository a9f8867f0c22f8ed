package org.lemmata.checker.internal.engines.tlc.compiled.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.internal.engines.tlc.compiled.code.Evaluation;
import org.lemmata.checker.internal.engines.tlc.compiled.code.Program;
import org.lemmata.checker.internal.engines.tlc.compiled.code.Program.Formula;
import org.lemmata.checker.internal.engines.tlc.compiled.code.Unsupported;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Val;
import tla2sany.semantic.ExprNode;
import tlc2.tool.impl.Tool;
import tlc2.util.Context;

/**
 * All that a search evaluates, compiled.
 *
 * @param actions together the next-state relation
 * @param ofStates all the invariants together
 * @param ofSteps all the action properties together
 * @param atoms what its liveness properties and fairness can see of a step; sought only if it has a view
 */
public record CompiledModel(
        List<Program.Steps> actions,
        List<Formula> invariants,
        List<Formula> actionProperties,
        Formula ofStates,
        Formula ofSteps,
        Formula stateConstraint,
        Formula actionConstraint,
        Optional<Formula> view,
        List<Formula> atoms,
        Fingerprints fingerprints,
        boolean checksDeadlock) {

    /**
     * Compiles a model, of whose liveness properties only the parts are checked that are about one state or step.
     *
     * @param configured the names that its configuration gives a value or another definition
     * @param isSampling whether it is for a simulation, which keeps apart the actions that TLC does
     */
    public static CompiledModel of(Tool tool, Set<String> configured, boolean checksDeadlock, boolean isSampling) {
        if (tool.getNextStateSpec() == null) {
            throw new Unsupported("a model without a next-state action");
        }
        if (tool.hasSymmetry() && tool.getViewSpec() != null) {
            throw new Unsupported("a VIEW together with SYMMETRY");
        }
        Program program = new Program(tool, configured, isSampling);
        List<Formula> invariants = program.formulas(tool.getInvariants());
        List<Formula> actionProperties = program.formulas(tool.getImpliedActions());
        return new CompiledModel(
                (isSampling ? Stream.of(tool.getActions()) : Stream.of(tool.getNextStateSpec()))
                        .map(program::steps)
                        .toList(),
                invariants,
                actionProperties,
                program.all(invariants),
                program.all(actionProperties),
                program.all(formulas(program, tool.getModelConstraints())),
                program.all(formulas(program, tool.getActionConstraints())),
                Optional.ofNullable(tool.getViewSpec()).map(view -> program.formula(view, Context.Empty)),
                tool.getViewSpec() == null || tool.livenessIsTrue()
                        ? List.of()
                        : Stream.concat(Stream.of(tool.getTemporals()), Stream.of(tool.getImpliedTemporals()))
                                .map(program::atoms)
                                .toList(),
                Fingerprints.of(tool),
                checksDeadlock);
    }

    public CompiledModel withoutInvariants() {
        return new CompiledModel(
                actions,
                List.of(),
                actionProperties,
                Formula.TRUE,
                ofSteps,
                stateConstraint,
                actionConstraint,
                view,
                atoms,
                fingerprints,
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

    /** Some may come more than once. */
    List<Val[]> successors(Val[] state, Evaluation run) {
        List<Val[]> successors = new ArrayList<>();
        for (Program.Steps action : actions) {
            action.from(state, run, successors::add);
        }
        return successors;
    }

    /** Whether the constraints let a state be searched that is initial, or is reached from this one. */
    boolean allows(Val @Nullable [] before, Val[] state, Evaluation run) {
        return stateConstraint.in(state, run).asBoolean()
                && (before == null || actionConstraint.on(before, state, run).asBoolean());
    }

    boolean holdsIn(Val[] state, Evaluation run) {
        return ofStates.in(state, run).asBoolean();
    }

    boolean holdsOn(Val[] state, Val[] next, Evaluation run) {
        return ofSteps.on(state, next, run).asBoolean();
    }
}
