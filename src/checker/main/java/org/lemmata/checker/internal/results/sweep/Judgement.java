package org.lemmata.checker.internal.results.sweep;

import java.util.List;

/**
 * What the checks made of a mutant, as it is cached. It names no claim, since the ledger may give a check to another.
 *
 * @param failed the keys of the checks that caught it
 */
record Judgement(Trial.Fate fate, List<String> failed, String detail) {
    static final Judgement UNTRIED = new Judgement(Trial.Fate.UNTRIED, "");

    Judgement(Trial.Fate fate, String detail) {
        this(fate, List.of(), detail);
    }
}
