package org.lemmata.checker.internal.engines.api;

/** A record of what only one engine measures. It is saved as JSON, which {@link Engine#readFigures} reads. */
public interface Figures {
    /** Whether an exhaustive pass that has them is a proof. */
    default boolean coverAnySize() {
        return false;
    }

    /** Whether they hold a counterexample to induction. */
    default boolean refuteInduction() {
        return false;
    }
}
