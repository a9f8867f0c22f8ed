package org.lemmata.checker.internal.engines.api;

import java.util.Locale;

/** How an engine's run came out. A pass needs evidence that the engine checked the thing and finished. */
public enum Outcome {
    PASS,
    FAIL,
    INCONCLUSIVE,
    /** An engine that users must bring is not there. It counts for nothing. */
    SKIPPED;

    public boolean isDecided() {
        return this == PASS || this == FAIL;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
