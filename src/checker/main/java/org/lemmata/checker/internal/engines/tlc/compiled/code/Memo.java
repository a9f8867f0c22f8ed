package org.lemmata.checker.internal.engines.tlc.compiled.code;

import static java.util.Collections.nCopies;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Bool;
import org.lemmata.checker.internal.engines.tlc.compiled.values.Val;

/**
 * The results of one piece of code, by its arguments and by what it read of the states on the way to each. A process's step
 * that read only {@code pc[p]} and one node is so evaluated once for all the states that agree on those.
 *
 * <p>The results are the leaves of a tree of {@link Decisions}. The way to a leaf asks for the arguments, and then for at
 * least all that its evaluation read. Evaluation is deterministic, so whatever gives the same answers has that result.
 */
final class Memo<T> {
    private final Memos all;
    private final int number;
    private final int[] arguments;
    private final boolean isAction;
    private final BiFunction<Object[], Evaluation, T> code;
    private @Nullable Decisions<T> root;

    /** @param arguments the slots of its frame on which the code may depend. Any other only keeps what can be worked out again */
    Memo(Memos all, int[] arguments, boolean isAction, BiFunction<Object[], Evaluation, T> code) {
        this.all = all;
        this.arguments = arguments;
        this.isAction = isAction;
        this.code = code;
        this.number = all.register(() -> root = null);
    }

    /** The result, remembered or new. It is null if the caller had better run the code itself. */
    @Nullable
    T get(Object[] frame, Evaluation run) {
        Payoff payoff = run.payoff(number);
        if (!payoff.isWorthSeeking()) {
            return null;
        }
        Decisions<T> node = root;
        int depth = 0;
        for (; node != null && node.result == null; depth++) {
            Probe probe = node.probe;
            Val answer = answer(probe, depth, frame, run);
            if (answer == null) {
                payoff.missed(0, 0);
                return null;
            }
            if (probe != null) {
                run.note(probe);
            }
            node = node.branch(answer);
        }
        payoff.asked(depth);
        return node != null ? node.result : evaluate(frame, run, payoff);
    }

    private @Nullable Val answer(@Nullable Probe probe, int depth, Object[] frame, Evaluation run) {
        if (probe != null) {
            return probe.in(run);
        }
        return frame[arguments[depth]] instanceof Val value ? value : null;
    }

    /** It gets a frame without kept values, since what was read for those would not be noted again. */
    private @Nullable T evaluate(Object[] frame, Evaluation run, Payoff payoff) {
        Object[] fresh = new Object[frame.length];
        for (int slot : arguments) {
            if (!(frame[slot] instanceof Val)) {
                payoff.missed(0, 0);
                return null;
            }
            fresh[slot] = frame[slot];
        }
        long start = System.nanoTime();
        long before = run.nanosInMisses;
        Reads outer = run.reads;
        Reads reads = new Reads(run.now.length, isAction);
        T result;
        try {
            run.reads = reads;
            result = code.apply(fresh, run);
        } finally {
            run.reads = outer;
        }
        long evaluated = System.nanoTime();
        reads.forEach(run::note);
        if (reads.isRandom) {
            run.noteRandom();
        } else {
            keep(result, reads, frame, run);
        }
        long end = System.nanoTime();
        // Had this been a hit, the memos within it would have had hits too.
        payoff.missed(evaluated - start - (run.nanosInMisses - before), end - evaluated);
        run.nanosInMisses = before + end - start;
        return result;
    }

    /** Follows the tree as far as it goes, and adds a chain that asks for the rest. */
    private void keep(T result, Reads unasked, Object[] frame, Evaluation run) {
        Decisions<T> last = null;
        Val answer = Bool.TRUE;
        int depth = 0;
        for (Decisions<T> node = root; node != null; node = node.branch(answer)) {
            Probe asked = node.probe;
            answer = node.result == null ? answer(asked, depth++, frame, run) : null;
            if (answer == null) {
                return;
            }
            if (asked != null) {
                unasked.drop(asked);
            }
            last = node;
        }
        List<@Nullable Probe> questions = new ArrayList<>(nCopies(Math.max(0, arguments.length - depth), null));
        unasked.forEach(questions::add);
        Decisions<T> chain = null;
        for (int i = questions.size(); i >= 0; i--) {
            Val before = i == 0 ? answer : answer(questions.get(i - 1), depth + i - 1, frame, run);
            if (before == null) {
                return;
            }
            Decisions<T> link =
                    chain == null ? Decisions.giving(before, result) : Decisions.asking(before, questions.get(i));
            if (chain != null) {
                link.add(chain);
            }
            chain = link;
        }
        if (last == null) {
            root = chain;
        } else {
            last.add(requireNonNull(chain));
        }
        all.grown(questions.size() + 1);
    }
}
