package org.lemmata.checker.internal.cli;

import org.lemmata.checker.internal.engines.api.Outcome;

/** The exit codes, which scripts rely on. */
final class ExitCode {
    static final int OK = 0;
    static final int BROKEN = 1;
    static final int BAD_INPUT = 2;
    static final int INCONCLUSIVE = 3;

    private ExitCode() {}

    /** For a command that makes one run. */
    static int of(Outcome outcome) {
        return switch (outcome) {
            case PASS -> OK;
            case FAIL -> BROKEN;
            case INCONCLUSIVE, SKIPPED -> INCONCLUSIVE;
        };
    }
}
