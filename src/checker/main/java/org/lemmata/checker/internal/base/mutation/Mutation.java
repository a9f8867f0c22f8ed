package org.lemmata.checker.internal.base.mutation;

import java.nio.file.Path;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.lemmata.checker.internal.base.input.Sources;

/**
 * One small fault.
 *
 * @param line where a reader finds it. For PlusCal that is in the algorithm, though the fault is made in the translation
 * @param place the definition or the method that it is in
 * @param text what it changes, on one line
 * @param occurrence such as " #2 of 3", if others in its place are alike. One more or less changes all of their names
 */
public record Mutation(
        Path file, int line, String place, Kind kind, String text, String occurrence, UnaryOperator<Sources> edit) {

    /** What it does to its text. */
    public enum Kind {
        ALWAYS,
        NEVER,
        NEGATE,
        PLUS_ONE,
        MINUS_ONE,
        LEAVE_UNCHANGED,
        DROP_WRITE,
        DROP_CALL,
        PLAIN_WRITE,
        SWAP,
        WEAKEN,
        DROP_ACQUIRE,
        DROP_RELEASE;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    public boolean isJava() {
        return file.toString().endsWith(".java");
    }

    /** Names it within its file, whatever is edited elsewhere. */
    public String name() {
        return place + ": " + kind + occurrence + ": " + text;
    }
}
