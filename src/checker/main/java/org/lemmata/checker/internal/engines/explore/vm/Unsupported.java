package org.lemmata.checker.internal.engines.explore.vm;

/** The code does something that the interpreter does not understand. */
public final class Unsupported extends RuntimeException {
    public Unsupported(String what) {
        super(what, null, false, false);
    }
}
