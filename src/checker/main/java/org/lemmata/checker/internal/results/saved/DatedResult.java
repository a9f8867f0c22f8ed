package org.lemmata.checker.internal.results.saved;

import static java.util.stream.Collectors.joining;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;

/**
 * The last result of a check or a mutant.
 *
 * @param changed the inputs that are no longer as they were when it ran
 */
public record DatedResult<T>(T result, Instant ran, List<String> changed) {
    private static final int MOST_NAMED = 3;

    public boolean isCurrent() {
        return changed.isEmpty();
    }

    /** When it ran, and what has changed since. */
    public String age() {
        String when = "run on "
                + DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm 'UTC'", Locale.ROOT)
                        .format(ran.atOffset(ZoneOffset.UTC));
        int more = changed.size() - MOST_NAMED;
        return isCurrent()
                ? when
                : when + "; changed since: "
                        + changed.stream().limit(MOST_NAMED).collect(joining(", "))
                        + (more > 0 ? " and " + more + " more" : "");
    }
}
