package org.lemmata.checker.internal.engines.tlc.compiled.code;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Val;
import org.lemmata.checker.internal.engines.tlc.compiled.values.ValuePool;

/** All the {@link Memo}s of one program. When they have taken up their share of the heap, they start again. */
final class Memos {
    /** A node takes about 60 bytes, and keeps values alive. */
    private static final long MOST_NODES = Runtime.getRuntime().maxMemory() / 4096;

    final ValuePool pool = new ValuePool(18);
    private final List<Runnable> forgetters = new ArrayList<>();
    private final AtomicLong nodes = new AtomicLong();

    /** Returns the new memo's number. */
    int register(Runnable forget) {
        forgetters.add(forget);
        return forgetters.size() - 1;
    }

    void grown(int more) {
        if (nodes.addAndGet(more) > MOST_NODES) {
            nodes.set(0);
            forgetters.forEach(Runnable::run);
        }
    }

    /** The same expression, with its results remembered. It may depend on these slots of its frame, and on no other frame. */
    Expr remembered(Expr code, int[] arguments) {
        Memo<Val> memo = new Memo<>(this, arguments, false, code::eval);
        return (frame, run) -> {
            Val known = memo.get(frame, run);
            return known != null ? known : code.eval(frame, run);
        };
    }

    Test rememberedTest(Test code, int[] arguments) {
        Memo<Boolean> memo = new Memo<>(this, arguments, false, code::test);
        return (frame, run) -> {
            Boolean known = memo.get(frame, run);
            return known != null ? known : code.test(frame, run);
        };
    }

    /** For an action that starts with no variable assigned, and goes on to the end of each step. */
    Test rememberedSteps(Test action, int[] arguments) {
        Memo<Step[]> memo = new Memo<>(this, arguments, true, (frame, run) -> stepsOf(action, frame, run));
        return (frame, run) -> {
            Step[] known = memo.get(frame, run);
            if (known == null) {
                return action.test(frame, run);
            }
            for (Step step : known) {
                run.successors.accept(step.from(run.now));
            }
            return false;
        };
    }

    private Step[] stepsOf(Test action, Object[] frame, Evaluation run) {
        List<Step> steps = new ArrayList<>();
        Consumer<Val[]> listener = run.successors;
        run.successors = next -> steps.add(new Step(run.now, next, run.isRelative, pool));
        try {
            action.test(frame, run);
        } finally {
            run.successors = listener;
        }
        return steps.toArray(Step[]::new);
    }
}
