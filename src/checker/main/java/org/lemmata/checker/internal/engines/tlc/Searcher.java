package org.lemmata.checker.internal.engines.tlc;

import org.lemmata.checker.internal.engines.api.Figures;

/**
 * What a result was searched by.
 *
 * @param handover why that was TLC alone, although the compiled search was asked for; or empty
 */
public record Searcher(SearchMode mode, String handover) implements Figures {
    public static final Searcher TLC = new Searcher(SearchMode.TLC, "");

    /** To follow a result's bounds. It is empty if TLC searched, as it was asked to. */
    public String remark() {
        return switch (mode) {
            case COMPILED -> "; compiled search";
            case BOTH -> "; compiled search and TLC";
            case TLC -> handover.isEmpty() ? "" : "; by TLC, since " + handover;
        };
    }
}
