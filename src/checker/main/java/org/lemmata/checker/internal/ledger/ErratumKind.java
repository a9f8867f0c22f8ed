package org.lemmata.checker.internal.ledger;

import java.util.Locale;

/** What an erratum accuses its paper of, gravest first. */
public enum ErratumKind {
    DESIGN("the algorithm fails, even when read as it is meant"),
    GAP("the paper leaves something open, and a natural way to fill it fails"),
    STATEMENT("a claim is false as printed, of an algorithm that is right"),
    PROOF("a claim is true, and a step of its proof is not"),
    TYPO("a slip, where it is plain what is meant");

    private final String meaning;

    ErratumKind(String meaning) {
        this.meaning = meaning;
    }

    public String meaning() {
        return meaning;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
