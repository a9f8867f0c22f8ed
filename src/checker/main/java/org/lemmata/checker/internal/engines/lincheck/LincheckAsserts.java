package org.lemmata.checker.internal.engines.lincheck;

import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.internal.engines.jvm.AssertionWatch;

/**
 * The first false {@code assert} of Lincheck's latest run. An earlier run's does not count: Lincheck abandons a run by
 * throwing in each thread, and a {@code finally} block may then find anything.
 */
final class LincheckAsserts implements Consumer<AssertionError> {
    private volatile @Nullable AssertionError first;
    private volatile long run = -1;

    /** Runs amid the checked code, so it calls nothing in which Lincheck has a switch point. */
    @Override
    public void accept(AssertionError error) {
        if (error.getClass() == AssertionError.class && run != StrategyEvents.currentRun()) {
            first = error;
            run = StrategyEvents.currentRun();
        }
    }

    Optional<AssertionError> ofLatestRun() {
        return run == StrategyEvents.currentRun()
                ? Optional.ofNullable(first).filter(AssertionWatch::isFalseAssert)
                : Optional.empty();
    }

    void forget() {
        run = -1;
    }
}
