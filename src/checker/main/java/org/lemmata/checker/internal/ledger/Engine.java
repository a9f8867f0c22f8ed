package org.lemmata.checker.internal.ledger;

import java.util.Locale;

/** What runs a check. */
public enum Engine {
    TLC,
    LOCKSTEP,
    LINCHECK,
    JCSTRESS,
    JPF,
    JUNIT;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
