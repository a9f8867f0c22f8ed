package org.lemmata.checker.internal.engines.tlc.compiled.code;

import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Undefined;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Val;

/** What one thread evaluates compiled code with: the two states of a step, and what it has read of them. */
public final class Evaluation {
    private static final Val[] NO_STATE = {};

    Val[] now = NO_STATE;

    /** While an action runs, a variable that it has not yet assigned is null. */
    @Nullable
    Val[] next = NO_STATE;

    /**
     * For each variable that an action has assigned, whether it is as before, but for entries that the action has read. To
     * assign it so is not to read the rest of it.
     */
    boolean[] isRelative = {};

    Consumer<Val[]> successors = state -> {};

    /** Null unless a result is being worked out for a {@link Memo}. */
    @Nullable
    Reads reads;

    long nanosInMisses;
    private Payoff[] payoffs = {};

    /** This does not count as reading it. */
    Val variable(int index, boolean primed) {
        if (!primed) {
            return now[index];
        }
        Val value = index < next.length ? next[index] : null;
        if (value == null) {
            throw new Undefined("a variable is primed before it has been given a value");
        }
        return value;
    }

    Val read(int index, boolean primed) {
        Val value = variable(index, primed);
        note(index, primed, null);
        return value;
    }

    Val readEntry(int index, boolean primed, Val key) {
        Val value = variable(index, primed).asFunction().apply(key);
        note(index, primed, key);
        return value;
    }

    void note(Probe probe) {
        note(probe.place() >> 1, (probe.place() & 1) == 1, probe.key());
    }

    /** What an action reads of its own next state follows from what it has read already, and from the old value if relative. */
    void note(int variable, boolean primed, @Nullable Val key) {
        if (reads != null && (!primed || !reads.makesNext || isRelative[variable])) {
            reads.add(2 * variable + (primed && !reads.makesNext ? 1 : 0), key);
        }
    }

    void noteRandom() {
        if (reads != null) {
            reads.isRandom = true;
        }
    }

    /** Runs an action that starts from no next state, and then goes back to the present one. */
    boolean attempt(Test action, Object[] frame) {
        @Nullable Val[] outerNext = next;
        boolean[] outerRelative = isRelative;
        boolean outerMakesNext = reads != null && reads.makesNext;
        try {
            next = new Val[now.length];
            isRelative = new boolean[now.length];
            if (reads != null) {
                reads.makesNext = true;
            }
            return action.test(frame, this);
        } finally {
            next = outerNext;
            isRelative = outerRelative;
            if (reads != null) {
                reads.makesNext = outerMakesNext;
            }
        }
    }

    Payoff payoff(int memo) {
        return memo < payoffs.length ? payoffs[memo] : morePayoffs(memo);
    }

    private Payoff morePayoffs(int memo) {
        Payoff[] more = Arrays.copyOf(payoffs, 2 * memo + 1);
        for (int i = payoffs.length; i < more.length; i++) {
            more[i] = new Payoff();
        }
        payoffs = more;
        return more[memo];
    }
}
