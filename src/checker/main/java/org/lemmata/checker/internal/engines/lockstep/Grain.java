package org.lemmata.checker.internal.engines.lockstep;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.internal.engines.lockstep.Step.Kind;

/**
 * Which uses of locks share a step of the specification with their neighbours. The most that one step can hold is a call, one
 * lock that is taken, one access, and then releases and signals. That hides no interleaving (Lipton, "Reduction", 1975): no other
 * thread could tell if the lock had been taken later, or let go sooner. A specification does not say which it means, so the
 * grains are tried in turn, from the finest.
 */
final class Grain {
    enum Join {
        CALL("a call and its lock"),
        ACCESS("a lock and the next access"),
        RELEASE("a release and what precedes it"),
        SIGNAL("a signal and what precedes it");

        private final String words;

        Join(String words) {
            this.words = words;
        }

        /** @param last null for the call that starts an operation */
        static Optional<Join> of(@Nullable Kind last, Kind next) {
            return Optional.ofNullable(
                    switch (next) {
                        case ACQUIRE -> last == null ? CALL : null;
                        case MEMORY -> last == Kind.ACQUIRE || last == Kind.WAKE ? ACCESS : null;
                        case RELEASE -> RELEASE;
                        case SIGNAL -> SIGNAL;
                        case WAKE -> null;
                    });
        }
    }

    /** In the order in which they came up. */
    private final Map<Join, Boolean> chosen = new LinkedHashMap<>();

    boolean joins(Join join) {
        return chosen.computeIfAbsent(join, unused -> false);
    }

    List<String> joined() {
        return chosen.keySet().stream()
                .filter(this::joins)
                .sorted()
                .map(join -> join.words)
                .toList();
    }

    /** The next to try. Only the choices that came up in this one can lead to another run. */
    Optional<Grain> next() {
        List<Join> asked = new ArrayList<>(chosen.keySet());
        for (int last = asked.size() - 1; last >= 0; last--) {
            if (!joins(asked.get(last))) {
                Grain next = new Grain();
                asked.subList(0, last).forEach(join -> next.chosen.put(join, joins(join)));
                next.chosen.put(asked.get(last), true);
                return Optional.of(next);
            }
        }
        return Optional.empty();
    }
}
