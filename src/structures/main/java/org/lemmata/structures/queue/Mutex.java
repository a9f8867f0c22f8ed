package org.lemmata.structures.queue;

/** A lock whose waiters spin. */
interface Mutex {
    /** Returns what {@link #release} needs. */
    int acquire();

    void release(int token);
}
