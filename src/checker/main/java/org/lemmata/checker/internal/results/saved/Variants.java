package org.lemmata.checker.internal.results.saved;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * One entry of the cache: results that agree in all that is known before a run, and differ in what they were seen to
 * read. The latest comes first.
 */
record Variants(List<ResultFile> results) {
    static final Variants NONE = new Variants(List.of());

    private static final int MOST = 8;

    Optional<ResultFile> find(Predicate<ResultFile> current) {
        return results.stream().filter(current).findFirst();
    }

    /** With this result, if any, in the place of those that are current. */
    Variants replacing(Predicate<ResultFile> current, Optional<ResultFile> latest) {
        return new Variants(Stream.concat(latest.stream(), results.stream().filter(current.negate()))
                .limit(MOST)
                .toList());
    }
}
