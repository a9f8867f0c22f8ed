package org.lemmata.checker.internal.engines.explore;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.internal.base.scenario.Call;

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

    /** For each method that has waited for ever, one execution in which it does. */
    final Map<String, Failure> waits = new LinkedHashMap<>();

    /** The same for each that has thrown an exception. */
    final Map<String, Failure> throwers = new LinkedHashMap<>();

    /** The methods that have returned in some execution. */
    final Set<String> returned = new HashSet<>();

    void note(Call call, String result) {
        if (result.startsWith("throws ")) {
            exceptions.add(result.substring("throws ".length()));
        } else {
            returned.add(call.code().getName());
        }
    }

    long executions() {
        return complete + waiting;
    }
}
