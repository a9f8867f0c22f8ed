package org.lemmata.checker.internal.engines.tlc;

import java.util.Optional;
import java.util.function.Predicate;
import org.lemmata.checker.internal.base.tla.Config;
import org.lemmata.checker.internal.base.tla.Randomness;
import org.lemmata.checker.internal.base.tla.SharedNames;
import org.lemmata.checker.internal.base.tla.Specification;
import org.lemmata.checker.internal.base.tla.SpecificationForm;
import org.lemmata.checker.internal.base.tla.Traps;
import org.lemmata.checker.internal.engines.api.Outcome;

/** Weakens a verdict of TLC's where the text of the model shows that TLC searched something else, or only a part. */
record ModelGuards(Specification spec, Config config) {

    /**
     * Judges a search.
     *
     * @param called whether TLC may have called an operator, which is believed of the bundled TLC only
     */
    TlcResult judge(TlcResult result, Predicate<String> called) {
        Optional<String> randomness =
                Randomness.in(spec, config, spec.toolbox().ownJars().isEmpty() ? called : operator -> true);
        if (result.outcome() == Outcome.PASS) {
            return doubt().map(result::inconclusive)
                    .or(() -> randomness.map(result::sampled))
                    .orElse(result);
        }
        return result.outcome() == Outcome.FAIL && loops(result) && randomness.isPresent()
                ? result.doubtingLiveness("TLC's counterexample to liveness may be none, since " + randomness.get())
                : judgeSample(result);
    }

    /** Judges a simulation, or any other result that does not rest on TLC's having seen every state. */
    TlcResult judgeSample(TlcResult result) {
        Optional<String> misread = SharedNames.misreadIn(spec, config);
        if (misread.isPresent() && result.outcome() != Outcome.INCONCLUSIVE) {
            return result.inconclusive(misread.get());
        }
        if (result.outcome() != Outcome.FAIL || loops(result) || result.blames(TlcResult.ASSUMPTION)) {
            return result;
        }
        return new SpecificationForm(spec, config)
                .restriction()
                .map(place -> result.inconclusive("TLC ignored the SPECIFICATION's conjunct at " + place
                        + ", which may rule out the behaviour that it found"))
                .orElse(result);
    }

    private Optional<String> doubt() {
        if (new Traps(spec, config).canStopSearch()) {
            return Optional.of("the specification can end the search with TLCSet(\"exit\", ...)");
        }
        return new SpecificationForm(spec, config)
                .freeVariable()
                .map(variable -> "the subscript of [][Next]_vars leaves out " + variable
                        + " as a whole, so the SPECIFICATION lets it change at will, and TLC does not")
                .or(() -> SharedNames.misreadIn(spec, config));
    }

    private static boolean loops(TlcResult result) {
        return result.trace().filter(trace -> trace.loop().isPresent()).isPresent();
    }
}
