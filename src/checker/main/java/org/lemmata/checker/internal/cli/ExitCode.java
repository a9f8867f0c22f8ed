package org.lemmata.checker.internal.cli;

/** The exit codes, which scripts rely on. */
final class ExitCode {
    static final int OK = 0;
    static final int BROKEN = 1;
    static final int BAD_INPUT = 2;
    static final int INCONCLUSIVE = 3;

    private ExitCode() {}
}
