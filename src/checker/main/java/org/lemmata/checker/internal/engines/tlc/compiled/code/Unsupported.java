package org.lemmata.checker.internal.engines.tlc.compiled.code;

import tla2sany.semantic.SemanticNode;

/** A model has something that is not compiled. It is then TLC's to search. */
@SuppressWarnings("serial")
public final class Unsupported extends RuntimeException {
    public Unsupported(String what) {
        super(what + " is not compiled", null, false, false);
    }

    Unsupported(String what, SemanticNode where) {
        this(what + ", at " + where.getLocation().source() + ".tla:"
                + where.getLocation().beginLine() + ",");
    }
}
