package org.lemmata.checker.internal.engines.explore;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lemmata.checker.internal.engines.api.Playback;

/** Gives a failure to the report. It reads the rows' words, since a saved result has nothing else. */
final class Playbacks {
    private static final Pattern SITE = Pattern.compile("(.+):(\\d{1,9})");
    private static final Pattern OTHER_STEP = Pattern.compile(" step ([1-9]\\d{0,8})$");

    /** The note on a write that leaves its variable with the value of an earlier row. */
    static final String OVERWRITTEN = "takes effect before";

    private Playbacks() {}

    /** Nothing, if it failed before the threads started. */
    static Optional<Playback> of(Failure failure) {
        if (failure.steps().isEmpty()) {
            return Optional.empty();
        }
        List<String> lanes = failure.steps().stream()
                .map(Failure.Row::thread)
                .distinct()
                .sorted(Comparator.comparing(thread -> thread == 0 ? Integer.MAX_VALUE : thread))
                .map(Playbacks::lane)
                .toList();
        return Optional.of(new Playback(
                failure.scenario(),
                failure.message(),
                lanes,
                failure.steps().stream().map(row -> step(row, lanes)).toList()));
    }

    private static String lane(int thread) {
        return thread == 0 ? "after the threads" : "thread " + thread;
    }

    private static Playback.Step step(Failure.Row row, List<String> lanes) {
        return new Playback.Step(
                lanes.indexOf(lane(row.thread())),
                Optional.of(SITE.matcher(row.site()))
                        .filter(Matcher::matches)
                        .map(site -> new Playback.Line(site.group(1), Integer.parseInt(site.group(2)))),
                row.action(),
                row.variable(),
                Optional.of(row.value())
                        .filter(value -> !value.isEmpty() && !row.note().contains(OVERWRITTEN)),
                Stream.of(row.note().split("; "))
                        .filter(text -> !text.isEmpty())
                        .map(Playbacks::note)
                        .toList());
    }

    private static Playback.Note note(String text) {
        Matcher other = OTHER_STEP.matcher(text);
        return new Playback.Note(
                text, other.find() ? OptionalInt.of(Integer.parseInt(other.group(1))) : OptionalInt.empty());
    }
}
