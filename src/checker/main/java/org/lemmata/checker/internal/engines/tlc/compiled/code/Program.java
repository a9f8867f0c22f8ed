package org.lemmata.checker.internal.engines.tlc.compiled.code;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Bool;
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
        public static final Formula TRUE = new Formula(new Expr.Constant(Bool.TRUE), new Layout(null));

        private final Expr code;
        private final Layout layout;

        private Formula(Expr code, Layout layout) {
            this.code = code;
            this.layout = layout;
        }

        public Val in(Val[] state, Evaluation run) {
            return on(state, NO_STATE, run);
        }

        public Val on(Val[] state, Val[] next, Evaluation run) {
            run.now = state;
            run.next = next;
            return code.eval(layout.newFrame(), run);
        }
    }

    /** A next-state relation. */
    public interface Steps {
        /** Gives each successor, some more than once. The listener must not use the same {@code run}. */
        void from(Val[] state, Evaluation run, Consumer<Val[]> listener);
    }

    public Formula formula(SemanticNode node, Context context) {
        Scope scope = scope(context);
        Expr code = compiler.value(node, scope);
        return framed(compiler.memos.remembered(code, scope.boundSlots()), scope);
    }

    public List<Formula> formulas(Action[] actions) {
        return Stream.of(actions)
                .map(action -> formula(action.pred, action.con))
                .toList();
    }

    /** Whether all of these are true. Where they read much the same, one look-up serves for all. */
    public Formula all(List<Formula> formulas) {
        Formula[] parts = formulas.toArray(Formula[]::new);
        Expr code = (frame, run) -> {
            for (Formula part : parts) {
                if (!part.code.eval(part.layout.newFrame(), run).asBoolean()) {
                    return Bool.FALSE;
                }
            }
            return Bool.TRUE;
        };
        return new Formula(parts.length < 2 ? code : compiler.memos.remembered(code, new int[0]), new Layout(null));
    }

    /** For a temporal formula: one whose value on a step is all that the temporal one can see of that step. */
    public Formula atoms(Action temporal) {
        Scope scope = scope(temporal.con);
        return framed(new Atoms(compiler).of(temporal.pred, scope), scope);
    }

    private static Formula framed(Expr code, Scope scope) {
        return new Formula(code, scope.layout());
    }

    public Steps steps(Action next) {
        Scope scope = scope(next.con);
        Test code = new Actions(compiler, false).whole(next.pred, scope, (frame, run) -> {
            Val[] successor = new Val[run.now.length];
            for (int i = 0; i < successor.length; i++) {
                successor[i] = run.variable(i, true);
            }
            run.successors.accept(successor);
            return false;
        });
        return (state, run, listener) -> {
            run.now = state;
            run.successors = listener;
            run.attempt(code, scope.layout().newFrame());
        };
    }

    private static Scope scope(Context context) {
        return new Scope(new Layout(null), List.of(), null, context, false);
    }
}
