package org.lemmata.checker.internal.engines.tlc;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.lemmata.checker.internal.project.Model;
import org.lemmata.checker.internal.project.Tier;

/** What searches a model. */
public enum SearchMode {
    /** The compiled search, which hands over to TLC whatever it cannot decide. */
    COMPILED,
    TLC,
    /** Each by itself, and they must agree. */
    BOTH;

    /** What a command uses that runs the checks up to a tier, unless it is told otherwise. */
    public static SearchMode of(Tier tier) {
        return tier == Tier.FULL ? BOTH : COMPILED;
    }

    /** The same for one model, which may be too large for TLC to repeat. */
    public SearchMode on(Model model) {
        return this == BOTH && model.isCompiledOnly() ? COMPILED : this;
    }

    /** This mode, and any other whose results show as much. */
    public List<String> andStronger() {
        return Stream.of(this, BOTH).distinct().map(SearchMode::toString).toList();
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
