package org.lemmata.checker.internal.engines.tlc.compiled.values;

/** The compiled search gives no value here: TLC would raise an error, or might. The model is then TLC's to search. */
@SuppressWarnings("serial")
public final class Undefined extends RuntimeException {
    /** The one reason that leaves no doubt that TLC would stop. */
    public static final String FAILED_ASSERT = "an Assert fails";

    public Undefined(String reason) {
        super(reason, null, false, false);
    }
}
