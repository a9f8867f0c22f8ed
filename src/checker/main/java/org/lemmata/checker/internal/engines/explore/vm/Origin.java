package org.lemmata.checker.internal.engines.explore.vm;

/** A stretch of running code. Each object remembers the one that made it. */
final class Origin {
    /**
     * Whether it runs once, with no other thread beside it. What it writes to its own objects is then simply their
     * initial value.
     */
    final boolean sequential;

    /** Whether it initialises a class of the JDK, which may use the clock or the like without its mattering. */
    final boolean trusted;

    Origin(boolean sequential, boolean trusted) {
        this.sequential = sequential;
        this.trusted = trusted;
    }
}
