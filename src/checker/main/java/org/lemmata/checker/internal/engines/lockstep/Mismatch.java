package org.lemmata.checker.internal.engines.lockstep;

/** The Java and the specification differ. */
sealed class Mismatch extends RuntimeException {
    Mismatch(String message) {
        super(message, null, false, false);
    }

    /** They do not stand at the same place, which may only mean that a step has been cut wrongly. */
    static final class OfControl extends Mismatch {
        OfControl(String message) {
            super(message);
        }
    }
}
