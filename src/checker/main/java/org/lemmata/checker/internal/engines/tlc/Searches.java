package org.lemmata.checker.internal.engines.tlc;

import java.util.Optional;
import java.util.function.Supplier;
import org.lemmata.checker.internal.base.tla.Config;
import org.lemmata.checker.internal.engines.api.Outcome;

/** Searches a model as a {@link SearchMode} asks. */
public record Searches(Tlc tlc, SearchMode mode) {

    /** A result, and what gave it. */
    public record Searched(TlcResult result, Searcher searcher) {}

    /**
     * Checks a model up to its first violation.
     *
     * @param byTlc how TLC does that by itself
     */
    public Searched check(Config config, Supplier<TlcResult> byTlc) {
        if (mode == SearchMode.TLC) {
            return new Searched(byTlc.get(), Searcher.TLC);
        }
        CompiledRun compiled = tlc.compiled(config);
        if (compiled.result().isEmpty()) {
            return new Searched(byTlc.get(), new Searcher(SearchMode.TLC, compiled.handover()));
        }
        TlcResult ours = compiled.result().get();
        if (mode == SearchMode.COMPILED || ours.outcome() == Outcome.INCONCLUSIVE) {
            return new Searched(ours, new Searcher(SearchMode.COMPILED, ""));
        }
        Tlc.Digested referee =
                ours.outcome() == Outcome.PASS ? tlc.digested(config) : new Tlc.Digested(byTlc.get(), "");
        TlcResult theirs = referee.result();
        return new Searched(
                difference(ours, compiled.digest(), referee)
                        .map(theirs::inconclusive)
                        .orElse(theirs),
                new Searcher(SearchMode.BOTH, ""));
    }

    /** Where several operators fail, each search may come first to another. */
    static Optional<String> difference(TlcResult ours, String digest, Tlc.Digested referee) {
        TlcResult theirs = referee.result();
        if (theirs.outcome() == Outcome.INCONCLUSIVE) {
            return Optional.empty();
        }
        if (ours.outcome() != theirs.outcome()) {
            return Optional.of(
                    "the searches disagree: the compiled one " + finding(ours) + ", and TLC " + finding(theirs));
        }
        if (ours.outcome() == Outcome.FAIL) {
            return Optional.empty();
        }
        if (ours.states() != theirs.states()) {
            return Optional.of("the searches disagree: the compiled one finds " + ours.states() + " states, and TLC "
                    + theirs.states());
        }
        return Optional.of("the searches disagree: each finds " + ours.states() + " states, but not the same ones")
                .filter(unused -> !digest.equals(referee.digest()));
    }

    private static String finding(TlcResult result) {
        return result.outcome() == Outcome.PASS ? "passes" : "finds that " + result.detail();
    }
}
