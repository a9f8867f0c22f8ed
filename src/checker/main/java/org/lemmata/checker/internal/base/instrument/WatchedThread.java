package org.lemmata.checker.internal.base.instrument;

/** A thread that runs instrumented code for an engine. */
public abstract class WatchedThread extends Thread {
    /** How many static initialisers it is in. */
    int initialisers;

    /** Whether its calls are of any interest just now. */
    public abstract boolean isOperating();

    protected final boolean isInitialising() {
        return initialisers != 0;
    }
}
