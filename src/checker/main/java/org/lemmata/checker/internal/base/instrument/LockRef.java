package org.lemmata.checker.internal.base.instrument;

/**
 * A lock, and the way in which it is taken.
 *
 * @param identity tells it from others, by reference. The two locks of a pair for readers and writers have the same.
 */
public record LockRef(Object identity, Mode mode) {
    public enum Mode {
        /** An object's monitor, which has nothing to do with any lock that the object may be. */
        MONITOR,
        EXCLUSIVE,
        /** A reader's. */
        SHARED
    }

    static LockRef monitorOf(Object object) {
        return new LockRef(object, Mode.MONITOR);
    }
}
