package org.lemmata.checker.internal.base.instrument;

/** What a call does to memory that processes may share, apart from what it does with its arguments. */
public enum Effect {
    /** It runs the project's own code, which is watched there. */
    PROJECT,
    NONE,
    /** One atomic read. */
    READ,
    /** One atomic access that may write. */
    WRITE,
    /** The same, but it may fail for no reason. */
    WEAK_WRITE,
    /** A loop that applies a function until a compare-and-set succeeds. It is as good as one access if that is pure. */
    UPDATE,
    /** It reads an object that is not safe for threads, such as an {@code ArrayList}. */
    PLAIN_READ,
    PLAIN_WRITE,
    UNKNOWN
}
