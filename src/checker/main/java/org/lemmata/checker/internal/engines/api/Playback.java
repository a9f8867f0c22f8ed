package org.lemmata.checker.internal.engines.api;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A failing execution of the Java, for the report to play. All of it is plain text.
 *
 * @param scenario what was run
 * @param message what is wrong, in sentences
 * @param lanes the name of each thread
 * @param steps at least one
 */
public record Playback(String scenario, String message, List<String> lanes, List<Step> steps) {

    /**
     * What one thread does next.
     *
     * @param lane an index into the lanes
     * @param variable what it reads or writes, or empty
     * @param value what that variable holds from now on, if this step sets that
     */
    public record Step(
            int lane, Optional<Line> line, String action, String variable, Optional<String> value, List<Note> notes) {}

    /** A line of source. Its file is named without folders, as in a class file. */
    public record Line(String file, int number) {
        @Override
        public String toString() {
            return file + ":" + number;
        }
    }

    /** A remark, which may speak of another step, counted from 1, such as the write that a read misses. */
    public record Note(String text, OptionalInt step) {}
}
