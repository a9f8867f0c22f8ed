package org.lemmata.checker.internal.base.text;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Small things that the reports share. */
public final class Text {
    public static final int WIDTH = 120;

    private Text() {}

    public static String count(long number, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
    }

    /** Such as "30 holds, 1 broken", in the constants' order. */
    public static <E extends Enum<E>> String tally(Stream<E> values) {
        return values.collect(groupingBy(value -> value, TreeMap::new, counting())).entrySet().stream()
                .map(entry -> entry.getValue() + " " + entry.getKey())
                .collect(joining(", "));
    }

    public static String capital(String word) {
        return word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1);
    }

    /** Quoted for a POSIX shell, if it needs to be. */
    public static String shellWord(String word) {
        return word.matches("[\\w./:=@+,-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }

    /** At most so many characters, of which the last three are dots if it was longer. */
    public static String cut(String text, int length) {
        return text.codePointCount(0, text.length()) <= length
                ? text
                : text.substring(0, text.offsetByCodePoints(0, length - 3)) + "...";
    }

    public static String pad(Object text, int width) {
        return String.format("%-" + Math.max(1, width) + "s", text);
    }

    public static int widest(Stream<String> texts) {
        return texts.mapToInt(String::length).max().orElse(0);
    }

    public static String paragraph(String text, int indent) {
        return String.join("\n", fill(List.of(text.split("\\s+")), WIDTH - indent))
                .indent(indent);
    }

    /** Puts as many pieces on each line as fit, with spaces between. */
    public static List<String> fill(List<String> pieces, int width) {
        List<String> lines = new ArrayList<>(List.of(""));
        for (String piece : pieces) {
            String line = lines.get(lines.size() - 1);
            if (!line.isEmpty() && line.length() + 1 + piece.length() > width) {
                lines.add(piece);
            } else {
                lines.set(lines.size() - 1, line.isEmpty() ? piece : line + " " + piece);
            }
        }
        return lines;
    }
}
