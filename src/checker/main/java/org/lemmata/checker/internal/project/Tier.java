package org.lemmata.checker.internal.project;

import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import org.lemmata.checker.internal.base.input.Yaml;

/** How much is checked. Each tier includes those before it. */
public enum Tier {
    QUICK(10),
    FULL(30),
    DEEP(90);

    private final int minutes;

    Tier(int minutes) {
        this.minutes = minutes;
    }

    /** The one that an entry of the ledger names, if any. */
    public static Optional<Tier> in(Yaml yaml) {
        return yaml.find("tier").map(tier -> tier.oneOf(Tier.class));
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
