package org.lemmata.checker.manual;

import static java.util.stream.Collectors.joining;

import java.util.Iterator;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Compares what the manual shows with the real thing. White space does not count, and "..." stands for anything. */
public final class Shown {
    private Shown() {}

    /** The first piece of a quotation that does not stand in the file, after the pieces before it. */
    public static Optional<String> missingFromFile(String quotation, String file) {
        String rest = squeezed(file);
        for (String piece : pieces(quotation).toList()) {
            int start = rest.indexOf(squeezed(piece));
            if (start < 0) {
                return Optional.of(piece);
            }
            rest = rest.substring(start + squeezed(piece).length());
        }
        return Optional.empty();
    }

    /** The first shown line that is no line of the output, after the lines before it. Times may differ. */
    public static Optional<String> missingFromOutput(String shown, String output) {
        Iterator<String> printed = output.lines().map(Shown::timeless).iterator();
        for (String line : shown.lines().toList()) {
            if (line.isBlank() || line.strip().equals("...")) {
                continue;
            }
            String pattern = pieces(timeless(line)).map(Pattern::quote).collect(joining(".*"));
            boolean found = false;
            while (!found && printed.hasNext()) {
                found = printed.next().matches(pattern);
            }
            if (!found) {
                return Optional.of(line);
            }
        }
        return Optional.empty();
    }

    private static Stream<String> pieces(String text) {
        return Stream.of(text.split("\\.\\.\\.", -1));
    }

    private static String timeless(String line) {
        return squeezed(line.replaceAll("\\b\\d[\\d,.]* s\\b", "0 s"));
    }

    private static String squeezed(String text) {
        return text.replaceAll("\\s", "");
    }
}
