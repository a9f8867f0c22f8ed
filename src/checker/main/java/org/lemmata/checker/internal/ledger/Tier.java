package org.lemmata.checker.internal.ledger;

import java.time.Duration;
import java.util.Locale;

/** How much is checked. Each tier includes those before it. */
public enum Tier {
    QUICK(10),
    FULL(30),
    DEEP(90);

    private final int minutes;

    Tier(int minutes) {
        this.minutes = minutes;
    }

    /** How long one run of an engine may take, unless the user says otherwise: well beyond what it should need. */
    public Duration timeLimit() {
        return Duration.ofMinutes(minutes);
    }

    public boolean includes(Tier other) {
        return compareTo(other) >= 0;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
