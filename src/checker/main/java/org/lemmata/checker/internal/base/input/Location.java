package org.lemmata.checker.internal.base.input;

import java.nio.file.Path;

/** A line of a file, counted from 1. */
public record Location(Path file, int line) {

    /** The line of {@code text} on which the character at {@code offset} stands. */
    public static Location of(Path file, CharSequence text, int offset) {
        return new Location(
                file,
                1 + (int) text.chars().limit(offset).filter(c -> c == '\n').count());
    }

    /** A path as the user would type it: relative to the working directory, if it is below that. */
    public static String display(Path file) {
        Path here = Path.of("").toAbsolutePath();
        Path absolute = file.toAbsolutePath().normalize();
        return KitModules.nameOf(absolute)
                .orElse(
                        absolute.startsWith(here) && !absolute.equals(here)
                                ? here.relativize(absolute).toString()
                                : absolute.toString());
    }

    public InputException error(String message) {
        return new InputException(this + ": " + message);
    }

    @Override
    public String toString() {
        return display(file) + ":" + line;
    }
}
