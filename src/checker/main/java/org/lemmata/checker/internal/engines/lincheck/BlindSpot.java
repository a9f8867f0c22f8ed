package org.lemmata.checker.internal.engines.lincheck;

/** The checked code did something for which Lincheck leaves behaviours out. The message is the cause that a user reads. */
final class BlindSpot extends RuntimeException {
    private static final long serialVersionUID = 1;

    BlindSpot(String cause) {
        super(cause, null, false, false);
    }

    static BlindSpot inside(Object code) {
        return new BlindSpot("Lincheck does not switch threads at or inside " + code);
    }

    /** A class's name without its package. */
    static String shortName(String className) {
        return className.substring(Math.max(className.lastIndexOf('.'), className.lastIndexOf('/')) + 1);
    }
}
