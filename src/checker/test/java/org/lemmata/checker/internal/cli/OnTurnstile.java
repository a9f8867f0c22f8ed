package org.lemmata.checker.internal.cli;

/** Tests on a test-and-set lock and a counter. */
abstract class OnTurnstile extends OnProject {
    static final String SPEC = "specs/turnstile/Turnstile.tla";
    static final String CONFIG = "models/turnstile/Two.cfg";
    static final String LEDGER = "proofs/turnstile/ledger.yaml";
    static final String COUNTER = "java/demo/Counter.java";
    static final String CHECKS = "java/demo/Checks.java";

    OnTurnstile() {
        super("turnstile");
    }
}
