package org.lemmata.checker.internal.site;

import java.util.Optional;
import java.util.function.Function;
import org.lemmata.checker.internal.ledger.Check;
import org.lemmata.checker.internal.run.CheckResult;
import org.lemmata.checker.internal.run.MutantResult;
import org.lemmata.checker.internal.saved.Saved;
import org.lemmata.checker.internal.saved.Standing;

/**
 * An outcome, with a sign and a word, so that it never rests on its colour.
 *
 * @param tone the class that colours it
 */
record Badge(String tone, String sign, String word) {
    static final Badge NOT_RUN = of(Standing.NOT_RUN);
    static final Badge OUTDATED = of(Standing.OUTDATED);

    static Badge of(Standing standing) {
        String word = standing.toString();
        return switch (standing) {
            case HOLDS -> new Badge("good", "✓", word);
            case SAMPLED -> new Badge("sampled", "≈", word);
            case OPEN -> new Badge("none", "○", word);
            case BROKEN -> new Badge("bad", "✗", word);
            case INCONCLUSIVE -> new Badge("doubt", "?", word);
            case OUTDATED -> new Badge("outdated", "↻", word);
            case NOT_RUN -> new Badge("none", "–", word);
        };
    }

    static Badge of(CheckResult result) {
        boolean witness = result.check() instanceof Check.Witness;
        return switch (result.outcome()) {
            case PASS ->
                witness
                        ? like(Standing.HOLDS, "reached")
                        : result.exhaustive() ? like(Standing.HOLDS, "exhaustive") : of(Standing.SAMPLED);
            case FAIL -> like(Standing.BROKEN, witness ? "never reached" : "fails");
            case INCONCLUSIVE -> of(Standing.INCONCLUSIVE);
            case SKIPPED -> like(Standing.NOT_RUN, "skipped");
        };
    }

    static Badge of(MutantResult.Fate fate) {
        return like(
                switch (fate) {
                    case HARMLESS, CAUGHT -> Standing.HOLDS;
                    case SKIPPED -> Standing.NOT_RUN;
                    case INCONCLUSIVE, ERROR -> Standing.INCONCLUSIVE;
                    case BROKEN, SURVIVED -> Standing.BROKEN;
                },
                fate.toString());
    }

    static <T> Badge of(Optional<Saved<T>> saved, Function<T, Badge> ifCurrent) {
        return saved.map(found -> found.isCurrent() ? ifCurrent.apply(found.result()) : OUTDATED)
                .orElse(NOT_RUN);
    }

    private static Badge like(Standing standing, String word) {
        Badge model = of(standing);
        return new Badge(model.tone, model.sign, word);
    }
}
