package org.lemmata.checker.internal.engines.lockstep;

/** The Java did not do what the specification did. */
final class Mismatch extends RuntimeException {
    Mismatch(String message) {
        super(message, null, false, false);
    }
}
