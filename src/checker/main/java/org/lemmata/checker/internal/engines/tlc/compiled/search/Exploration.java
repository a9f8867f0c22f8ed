package org.lemmata.checker.internal.engines.tlc.compiled.search;

import java.util.concurrent.ExecutionException;

/** A way through a model's states. Its counts may be asked while it runs. */
public interface Exploration {
    /** Throws what the evaluation throws. */
    Ending run() throws InterruptedException, ExecutionException;

    long states();

    /** How much is known to be left. */
    long waiting();
}
