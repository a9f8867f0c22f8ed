package org.lemmata.checker.internal.engines.tlc;

import java.util.Locale;

/** What searches a model. */
public enum SearchMode {
    /** The compiled search, which hands over to TLC whatever it cannot decide. */
    COMPILED,
    TLC,
    /** Each by itself, and they must agree. */
    BOTH;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
