package org.lemmata.checker.internal.engines.explore.graph;

import java.util.Locale;

/** Which values a read may return. */
public enum MemoryModel {
    JAVA("Java's memory model, without load buffering"),
    SC("sequential consistency");

    public final String description;

    MemoryModel(String description) {
        this.description = description;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
