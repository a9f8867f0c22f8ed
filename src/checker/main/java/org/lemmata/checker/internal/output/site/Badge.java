package org.lemmata.checker.internal.output.site;

import java.util.Optional;
import java.util.function.Function;
import org.lemmata.checker.internal.engines.api.CheckResult;
import org.lemmata.checker.internal.results.MutantResult;
import org.lemmata.checker.internal.results.saved.ClaimStatus;
import org.lemmata.checker.internal.results.saved.DatedResult;

/**
 * An outcome, with a sign and a word, so that it never rests on its colour.
 *
 * @param tone the class that colours it
 */
record Badge(String tone, String sign, String word) {
    static final Badge NOT_RUN = of(ClaimStatus.NOT_RUN);
    static final Badge OUTDATED = of(ClaimStatus.OUTDATED);

    static Badge of(ClaimStatus status) {
        String word = status.toString();
        return switch (status) {
            case PROVED -> new Badge("good", "∀", word);
            case HOLDS -> new Badge("good", "✓", word);
            case SAMPLED -> new Badge("sampled", "≈", word);
            case OPEN -> new Badge("none", "○", word);
            case BROKEN -> new Badge("bad", "✗", word);
            case INCONCLUSIVE -> new Badge("doubt", "?", word);
            case OUTDATED -> new Badge("outdated", "↻", word);
            case NOT_RUN -> new Badge("none", "–", word);
        };
    }

    /** For a claim that is false as printed. Only a verdict that could be taken for the paper's says so. */
    static Badge asRepaired(ClaimStatus status) {
        Badge plain = of(status);
        return status == ClaimStatus.PROVED || status == ClaimStatus.HOLDS || status == ClaimStatus.SAMPLED
                ? new Badge("repaired", plain.sign + "*", plain.word + " as repaired")
                : plain;
    }

    static Badge of(CheckResult result) {
        if (result.isProof()) {
            return of(ClaimStatus.PROVED);
        }
        boolean witness = result.check().isWitness();
        return switch (result.outcome()) {
            case PASS ->
                witness
                        ? like(ClaimStatus.HOLDS, "reached")
                        : result.exhaustive() ? like(ClaimStatus.HOLDS, "exhaustive") : of(ClaimStatus.SAMPLED);
            case FAIL -> like(ClaimStatus.BROKEN, witness ? "never reached" : "fails");
            case INCONCLUSIVE -> of(ClaimStatus.INCONCLUSIVE);
            case SKIPPED -> like(ClaimStatus.NOT_RUN, "skipped");
        };
    }

    static Badge of(MutantResult.Fate fate) {
        return like(
                switch (fate) {
                    case HARMLESS, CAUGHT -> ClaimStatus.HOLDS;
                    case SKIPPED -> ClaimStatus.NOT_RUN;
                    case INCONCLUSIVE, ERROR -> ClaimStatus.INCONCLUSIVE;
                    case BROKEN, SURVIVED -> ClaimStatus.BROKEN;
                },
                fate.toString());
    }

    static <T> Badge of(Optional<DatedResult<T>> saved, Function<T, Badge> ifCurrent) {
        return saved.map(found -> found.isCurrent() ? ifCurrent.apply(found.result()) : OUTDATED)
                .orElse(NOT_RUN);
    }

    private static Badge like(ClaimStatus status, String word) {
        Badge model = of(status);
        return new Badge(model.tone, model.sign, word);
    }
}
