package org.lemmata.checker.internal.engines.tlc.explain;

import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import tlc2.tool.TLCState;
import tlc2.tool.TLCStateInfo;

/** A model's states and steps, as some evaluator has them. It is asked by one thread. */
public interface StateSpace<S> {
    /** In place of a process, where a step cannot be told to be any one's. */
    int NOBODY = -1;

    List<S> initial();

    /** An action that is an error has none. */
    List<S> successors(S state);

    /** Whether the constraints let a state be searched that is initial, or is reached from this one. */
    boolean allows(@Nullable S before, S state);

    long fingerprint(S state);

    /**
     * Who took a step: the index of the entry of {@code pc} that changed, or else of the entry that changed in another
     * variable that has one for each process.
     */
    int mover(S before, S after);

    /** A quick test of a trace's last step, which is false only if that cannot fail as this trace's does. */
    BiPredicate<@Nullable S, S> endingLike(List<TLCState> trace);

    /** The same states as TLC has them, each with its action, if TLC can take these steps. */
    Optional<List<TLCStateInfo>> inTlc(List<S> states);
}
