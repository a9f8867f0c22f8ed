package org.lemmata.checker.internal.engines.explore;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What the scenarios of one request have shown so far. */
final class Findings {
    /** The executions in which every call ends. */
    long complete;

    /** Those in which a call waits for ever, as it does in the specification. */
    long waiting;

    int scenarios;
    boolean robust = true;
    boolean outOfTime;

    /** Why executions are left out: the first place for each cause. */
    final Map<String, String> missed = new LinkedHashMap<>();

    /** How often that has happened. */
    long misses;

    final Set<String> intendedRaces = new TreeSet<>();

    /** The exceptions that calls have thrown, as they do in the specification. */
    final Set<String> exceptions = new TreeSet<>();

    @Nullable
    Failure failure;

    /** One of the waiting executions, to show if there is no other kind. */
    @Nullable
    Failure wait;

    long executions() {
        return complete + waiting;
    }
}
