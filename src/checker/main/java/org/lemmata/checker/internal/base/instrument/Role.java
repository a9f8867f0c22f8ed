package org.lemmata.checker.internal.base.instrument;

import java.util.List;

/** What one of the project's classes is to the engine that watches it. */
public enum Role {
    /** Its accesses are steps. */
    ALGORITHM,
    /** The harness vouches that nothing in it matters to the specification. */
    TRUSTED,
    /** It keeps records of its own, which are no shared state of the algorithm's. */
    HARNESS,
    /** It may compute, but not touch what processes share. */
    OTHER;

    /** Whether its plain accesses are looked at. */
    public boolean isWatched() {
        return this == ALGORITHM || this == OTHER;
    }

    /** Whether a class is one of these, or is nested in one. */
    public static boolean isAmong(String name, List<String> classes) {
        return classes.stream().anyMatch(listed -> name.equals(listed) || name.startsWith(listed + "$"));
    }
}
