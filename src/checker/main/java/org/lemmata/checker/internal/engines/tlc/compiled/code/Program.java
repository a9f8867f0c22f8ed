package org.lemmata.checker.internal.engines.tlc.compiled.code;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Undefined;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Val;
import tla2sany.semantic.SemanticNode;
import tlc2.tool.Action;
import tlc2.tool.ITool;
import tlc2.util.Context;

/**
 * Compiles the formulas of a model that TLC has loaded, to be evaluated on states: arrays of values, in the order of the
 * variables' declarations. Compiling throws {@link Unsupported}, and evaluating {@link Undefined}. One thread compiles
 * everything first. Then any number may evaluate, each with its own {@link Evaluation}.
 */
public final class Program {
    /** In place of the next state, where a formula is about one. */
    public static final Val[] NO_STATE = {};

    private static final Object[] NO_FRAME = {};

    private final Compiler compiler;

    /**
     * @param configured the names that the model's configuration gives a value or another definition
     * @param isSampling whether it is for a simulation, which alone may choose at random
     */
    public Program(ITool tool, Set<String> configured, boolean isSampling) {
        this.compiler = new Compiler(new Resolver(tool, configured), isSampling);
    }

    /** An expression about one state, or about a step. */
    public static final class Formula {
        private final Expr code;

        private Formula(Expr code) {
            this.code = code;
        }

        public Val in(Val[] state, Evaluation run) {
            return on(state, NO_STATE, run);
        }

        public Val on(Val[] state, Val[] next, Evaluation run) {
            run.now = state;
            run.next = next;
            return code.eval(NO_FRAME, run);
        }
    }

    /** A next-state relation. */
    public interface Steps {
        /** Gives each successor, some more than once. The listener must not use the same {@code run}. */
        void from(Val[] state, Evaluation run, Consumer<Val[]> listener);
    }

    public Formula formula(SemanticNode node, Context context) {
        return new Formula(compiler.calls.whole(node, scope(context)));
    }

    public List<Formula> formulas(Action[] actions) {
        return Stream.of(actions)
                .map(action -> formula(action.pred, action.con))
                .toList();
    }

    /** For a temporal formula: one whose value on a step is all that the temporal one can see of that step. */
    public Formula atoms(Action temporal) {
        Scope scope = scope(temporal.con);
        Expr code = new Atoms(compiler).of(temporal.pred, scope);
        return new Formula((frame, run) -> code.eval(scope.layout().newFrame(), run));
    }

    public Steps steps(Action next) {
        Scope scope = scope(next.con);
        Test code = new Actions(compiler, false).of(next.pred, scope, (frame, run) -> {
            Val[] successor = new Val[run.now.length];
            for (int i = 0; i < successor.length; i++) {
                successor[i] = run.primed(i);
            }
            run.successors.accept(successor);
            return false;
        });
        return (state, run, listener) -> {
            run.now = state;
            run.next = new Val[state.length];
            run.successors = listener;
            code.test(scope.layout().newFrame(), run);
        };
    }

    private static Scope scope(Context context) {
        return new Scope(new Layout(null), null, context, false);
    }
}
