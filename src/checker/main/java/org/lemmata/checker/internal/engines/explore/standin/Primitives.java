package org.lemmata.checker.internal.engines.explore.standin;

import org.jspecify.annotations.Nullable;

/** What the interpreter does for the stand-ins. */
final class Primitives {
    private Primitives() {}

    static native ThreadStandIn currentThread();

    /** Both answers are tried. */
    static native boolean happens(String unusual);

    /** Ends a run that another one covers. */
    static native void abandon();

    /** What the thread has changed so far. */
    static native Object effects();

    /** Says that the thread has put back all that it has changed since, so that its loop may still be a spin. */
    static native void undone(Object effects);

    static native long random();

    static native void unparks();

    /** Makes a pass a sample. */
    static native void cannotSee(String what);

    /** Stops the thread, for want of something. */
    static native void refuse(String what);

    /** Throws as the JVM would. */
    static native void requireArgument(boolean isGood);

    static native void lock(Object monitor);

    static native boolean tryLock(Object monitor);

    static native void unlock(Object monitor);

    static native boolean isLocked(Object monitor);

    /** How many times this thread has it. */
    static native int holds(Object monitor);

    static native WaitSet waitSet(Object monitor);

    /** The number of an object's fields, or of an array's elements. */
    static native int size(Object object);

    /** Another of that class and size, with default values. */
    static native Object blank(Object object);

    /** A plain read of a field or an element. */
    static native @Nullable Object get(Object object, int index);

    static native void set(Object object, int index, @Nullable Object value);

    /** How null, a string or a box is written as a result. Null for anything else. */
    static native @Nullable String text(@Nullable Object value);

    /** An empty list of such values. It never changes, and takes no steps. */
    static native Object list();

    static native Object with(Object list, @Nullable Object item);

    static native String join(Object list, boolean sorted);

    static native String format(Object list, String format);
}
