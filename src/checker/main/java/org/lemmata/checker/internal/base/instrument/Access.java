package org.lemmata.checker.internal.base.instrument;

import org.objectweb.asm.tree.ClassNode;

/**
 * A place in the Java that touches memory or a lock.
 *
 * @param file the source's path from the root of its packages
 * @param what such as "read of state" or "compareAndSet"
 */
public record Access(String file, int line, String what) {

    static Access in(ClassNode type, int line, String what) {
        return new Access(type.name.substring(0, type.name.lastIndexOf('/') + 1) + type.sourceFile, line, what);
    }

    @Override
    public String toString() {
        return what + " at " + place();
    }

    /** Such as {@code Counter.java:13}. */
    public String place() {
        return file.substring(file.lastIndexOf('/') + 1) + ":" + line;
    }
}
