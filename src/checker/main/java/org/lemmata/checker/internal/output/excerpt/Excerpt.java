package org.lemmata.checker.internal.output.excerpt;

import java.util.List;

/**
 * Some lines of a source, without their common indentation.
 *
 * @param file its path in the project
 * @param line the number of the first
 */
public record Excerpt(String file, int line, String text) {

    /** From one line to another, counted from 1. */
    static Excerpt of(String file, List<String> lines, int first, int last) {
        return new Excerpt(
                file,
                first,
                String.join("\n", lines.subList(first - 1, last))
                        .stripTrailing()
                        .stripIndent());
    }

    public String place() {
        return file + ":" + line;
    }
}
