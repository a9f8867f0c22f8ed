package org.lemmata.checker.manual;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * A fenced block of the manual. Its fence names a language and then a mark, which says how the block is tested.
 *
 * @param place the page and the line
 * @param path what follows the mark's equals sign, or nothing
 * @param lead the words of the last paragraph before it
 */
public record Block(String place, String language, Mark mark, String path, String lead, String text) {
    /** docs/development.md says what each does and does not show. */
    public enum Mark {
        FROM(true),
        FILE(true),
        APPEND(true),
        EDIT(true, "diff"),
        RUN(false, "console", "java"),
        COMPILE(false, "java"),
        RESOLVE(false, "sh", "console", "yaml"),
        FIGURE(false, "text", "mermaid");

        private final boolean hasPath;

        @SuppressWarnings("ImmutableEnumChecker") // It is from List.of.
        private final List<String> languages;

        Mark(boolean hasPath, String... languages) {
            this.hasPath = hasPath;
            this.languages = List.of(languages);
        }

        private boolean fits(String language, String word) {
            String name = name().toLowerCase(Locale.ROOT);
            return (hasPath ? word.matches(name + "=.+") : word.equals(name))
                    && (languages.isEmpty() || languages.contains(language));
        }
    }

    static Block of(String place, String fence, String lead, String text) {
        String[] words = fence.split(" ", -1);
        Mark mark = Arrays.stream(Mark.values())
                .filter(known -> words.length == 2 && known.fits(words[0], words[1]))
                .findFirst()
                .orElseThrow(() -> new AssertionError(
                        place + ": '" + fence + "' does not say how the block is tested; see docs/development.md"));
        return new Block(place, words[0], mark, words[1].replaceFirst("^[a-z]+=?", ""), lead, text);
    }

    public boolean is(String language, Mark mark) {
        return this.language.equals(language) && this.mark == mark;
    }

    public boolean writes() {
        return mark == Mark.FILE || mark == Mark.APPEND || mark == Mark.EDIT;
    }

    /** Without the output that a console shows, and with continued lines joined. */
    public List<String> commandLines() {
        List<String> lines = text.replace("\\\n", " ").lines().toList();
        return language.equals("console")
                ? lines.stream()
                        .filter(line -> line.startsWith("$ "))
                        .map(line -> line.substring(2))
                        .toList()
                : lines;
    }

    @Override
    public String toString() {
        return place;
    }
}
