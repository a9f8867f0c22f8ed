package org.lemmata.checker.internal.saved;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * One entry of the cache: results that agree in all that is known before a run, and differ in what they were seen to
 * read. The latest comes first.
 */
record Variants(List<Stored> results) {
    static final Variants NONE = new Variants(List.of());

    private static final int MOST = 8;

    Optional<Stored> find(Predicate<Stored> current) {
        return results.stream().filter(current).findFirst();
    }

    /** With this result, if any, in the place of those that are current. */
    Variants replacing(Predicate<Stored> current, Optional<Stored> latest) {
        return new Variants(Stream.concat(latest.stream(), results.stream().filter(current.negate()))
                .limit(MOST)
                .toList());
    }
}
