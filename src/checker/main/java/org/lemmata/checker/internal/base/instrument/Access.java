package org.lemmata.checker.internal.base.instrument;

/**
 * A place in the Java that touches volatile or atomic memory.
 *
 * @param file the source's path from the root of its packages
 * @param what such as "read of state" or "compareAndSet"
 */
public record Access(String file, int line, String what) {

    @Override
    public String toString() {
        return what + " at " + file.substring(file.lastIndexOf('/') + 1) + ":" + line;
    }
}
