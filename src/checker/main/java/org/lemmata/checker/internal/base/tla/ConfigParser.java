package org.lemmata.checker.internal.base.tla;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lemmata.checker.internal.base.input.InputException;
import org.lemmata.checker.internal.base.input.Location;
import org.lemmata.checker.internal.base.input.TextFile;
import org.lemmata.checker.internal.base.tla.Config.Entry;
import org.lemmata.checker.internal.base.tla.Config.Section;

/** Reads all of a .cfg file, or says at which character it cannot. */
final class ConfigParser {
    private static final Pattern TOKEN = Pattern.compile("\\w+|\"(?:[^\"\\\\\\n]|\\\\.)*+\"|<-|[={},()\\[\\]!]");
    private static final Pattern NAME = Pattern.compile("\\w*[A-Za-z]\\w*");
    private static final Pattern COMMENT_BRACKET = Pattern.compile("\\(\\*|\\*\\)");
    private static final Map<String, Section> KEYWORDS = keywords();
    private static final Set<String> UNSUPPORTED =
            Set.of("ALIAS", "POSTCONDITION", "POSTCONDITIONS", "TYPE", "TYPE_CONSTRAINT");
    private static final Set<Section> LISTS = Set.of(
            Section.CONSTANT, Section.CONSTRAINT, Section.ACTION_CONSTRAINT, Section.INVARIANT, Section.PROPERTY);
    private static final int DEEPEST_SET = 100;

    private final Path file;
    private final String text;
    private final List<Entry> entries = new ArrayList<>();

    /** The token ahead, which is empty at the end of the file, and where it starts. */
    private String token = "";

    private int start;

    ConfigParser(Path file, String text) {
        this.file = file;
        this.text = TextFile.plainSpaces(text);
        advance();
    }

    private static Map<String, Section> keywords() {
        Map<String, Section> keywords = new HashMap<>(Map.of(
                "CONSTANTS", Section.CONSTANT,
                "CONSTRAINTS", Section.CONSTRAINT,
                "ACTION_CONSTRAINTS", Section.ACTION_CONSTRAINT,
                "INVARIANTS", Section.INVARIANT,
                "PROPERTIES", Section.PROPERTY));
        for (Section section : Section.values()) {
            keywords.put(section.name(), section);
        }
        return Map.copyOf(keywords);
    }

    List<Entry> entries() {
        while (!token.isEmpty()) {
            Section section = KEYWORDS.get(token);
            if (section == null) {
                throw unexpected("a keyword such as INVARIANT");
            }
            if (!LISTS.contains(section) && entries.stream().anyMatch(entry -> entry.section() == section)) {
                throw here().error(section + " is given twice");
            }
            advance();
            if (!LISTS.contains(section)) {
                entry(section);
            }
            while (LISTS.contains(section) && !token.isEmpty() && !KEYWORDS.containsKey(token)) {
                entry(section);
            }
        }
        return List.copyOf(entries);
    }

    private void entry(Section section) {
        Location location = here();
        if (section == Section.CHECK_DEADLOCK && !token.equals("TRUE") && !token.equals("FALSE")) {
            throw unexpected("TRUE or FALSE");
        }
        StringBuilder name = new StringBuilder(name());
        while (section == Section.CONSTANT && accept("!")) {
            name.append('!').append(name());
        }
        entries.add(new Entry(section, name.toString(), section == Section.CONSTANT ? assignment() : "", location));
    }

    private String assignment() {
        if (accept("<-")) {
            return " <- " + module() + name();
        }
        String arguments = accept("(") ? "(" + values(")", 0) + ")" : "";
        if (!accept("=")) {
            throw unexpected("= or <-");
        }
        return arguments + " = " + module() + value(0);
    }

    private String module() {
        if (!accept("[")) {
            return "";
        }
        String module = name();
        if (!accept("]")) {
            throw unexpected("]");
        }
        return "[" + module + "] ";
    }

    private String value(int depth) {
        if (depth > DEEPEST_SET) {
            throw here().error("sets are nested more than " + DEEPEST_SET + " deep");
        }
        if (accept("{")) {
            return "{" + values("}", depth + 1) + "}";
        }
        if (!token.startsWith("\"") && (!token.matches("\\w+") || KEYWORDS.containsKey(token))) {
            throw unexpected("a number, a string, a model value or a set of those");
        }
        return advance();
    }

    private String values(String closer, int depth) {
        List<String> values = new ArrayList<>();
        while (!accept(closer)) {
            if (!values.isEmpty() && !accept(",")) {
                throw unexpected("a comma or " + closer);
            }
            values.add(value(depth));
        }
        return String.join(", ", values);
    }

    private String name() {
        if (!NAME.matcher(token).matches() || KEYWORDS.containsKey(token) || UNSUPPORTED.contains(token)) {
            throw unexpected("a name");
        }
        return advance();
    }

    private boolean accept(String expected) {
        boolean found = token.equals(expected);
        if (found) {
            advance();
        }
        return found;
    }

    /** Moves to the next token, and returns the one that it leaves. */
    private String advance() {
        String left = token;
        start += token.length();
        skipSpaceAndComments();
        Matcher next = TOKEN.matcher(text).region(start, text.length());
        if (next.lookingAt()) {
            token = next.group();
        } else if (start == text.length()) {
            token = "";
        } else {
            int stray = text.codePointAt(start);
            String shown = Character.isISOControl(stray) ? "" : " '" + Character.toString(stray) + "'";
            throw here().error(
                            stray == '"'
                                    ? "this string is not closed"
                                    : String.format(
                                            "unexpected character%s (U+%04X) in column %d", shown, stray, column()));
        }
        return left;
    }

    private void skipSpaceAndComments() {
        while (start < text.length()) {
            if (" \t\n\f".indexOf(text.charAt(start)) >= 0) {
                start++;
            } else if (text.startsWith("\\*", start)) {
                int end = text.indexOf('\n', start);
                start = end < 0 ? text.length() : end;
            } else if (text.startsWith("(*", start)) {
                start = endOfComment();
            } else {
                return;
            }
        }
    }

    private int endOfComment() {
        Matcher bracket = COMMENT_BRACKET.matcher(text).region(start, text.length());
        int depth = 0;
        while (bracket.find()) {
            depth += bracket.group().equals("(*") ? 1 : -1;
            if (depth == 0) {
                return bracket.end();
            }
        }
        throw here().error("this comment is never closed, and would hide the rest of the file");
    }

    private InputException unexpected(String expected) {
        if (UNSUPPORTED.contains(token)) {
            return here().error(token + " is not supported by Lemmata");
        }
        String found = token.isEmpty() ? "the end of the file" : "'" + token + "' in column " + column();
        return here().error("expected " + expected + ", but found " + found);
    }

    private int column() {
        return start - text.lastIndexOf('\n', start - 1);
    }

    private Location here() {
        return Location.of(file, text, start);
    }
}
