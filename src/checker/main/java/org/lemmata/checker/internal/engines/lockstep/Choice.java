package org.lemmata.checker.internal.engines.lockstep;

/** What the Java is to do next. */
sealed interface Choice {
    /** Begin a new path in an initial state. */
    record Start(int state) implements Choice {}

    /** Take a step of the specification. A repeat has been checked, and only leads on to one that has not. */
    record Edge(int to, boolean isRepeat) implements Choice {}

    /** Run a process that the specification blocks, with a {@link Probe}. */
    record Blocked(int process) implements Choice {}

    /** Make a call that the specification does not allow yet. The path ends with it. */
    record HeldBack(int process, int to) implements Choice {}
}
