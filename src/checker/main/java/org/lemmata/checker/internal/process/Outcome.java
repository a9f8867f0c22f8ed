package org.lemmata.checker.internal.process;

import java.util.Locale;

/** How an engine's run came out. A pass needs evidence that the engine checked the thing and finished. */
public enum Outcome {
    PASS,
    FAIL,
    INCONCLUSIVE;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
