package org.lemmata.checker.internal.engines.tlc.compiled.code;

import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Undefined;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Val;

/** What one thread evaluates compiled code with: the two states of a step, and the results that it remembers. */
public final class Evaluation {
    private static final Val[] NO_STATE = {};

    Val[] now = NO_STATE;

    /** While an action runs, a variable that it has not yet assigned is null. */
    @Nullable
    Val[] next = NO_STATE;

    Consumer<Val[]> successors = state -> {};

    private @Nullable Memo[] memos = {};

    Val primed(int variable) {
        Val value = variable < next.length ? next[variable] : null;
        if (value == null) {
            throw new Undefined("a variable is primed before it has been given a value");
        }
        return value;
    }

    Memo memo(Operator operator) {
        if (operator.number >= memos.length) {
            memos = Arrays.copyOf(memos, 2 * operator.number + 1);
        }
        Memo memo = memos[operator.number];
        if (memo == null) {
            memo = new Memo(operator);
            memos[operator.number] = memo;
        }
        return memo;
    }
}
