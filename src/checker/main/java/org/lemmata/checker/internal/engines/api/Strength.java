package org.lemmata.checker.internal.engines.api;

/** How much a pass shows. Any other outcome has the least. */
public enum Strength {
    /** Some behaviours were tried. */
    SAMPLE,
    /** All behaviours within the bounds were tried. */
    BOUNDED;

    public static Strength of(boolean exhaustive) {
        return exhaustive ? BOUNDED : SAMPLE;
    }
}
