package org.lemmata.checker.internal.base.mutation;

import java.util.ArrayList;
import java.util.List;
import tla2sany.st.Location;

/** A module's text, edited so that its lists of conjuncts and disjuncts, which depend on their columns, stay as they are. */
final class Layout {
    private final List<String> lines;

    Layout(String text) {
        lines = new ArrayList<>(text.lines().toList());
    }

    /** Without comments. */
    String text(Location at) {
        List<String> own = new ArrayList<>(lines.subList(at.beginLine() - 1, at.endLine()));
        own.set(own.size() - 1, own.get(own.size() - 1).substring(0, at.endColumn()));
        own.set(0, own.get(0).substring(at.beginColumn() - 1));
        return String.join("\n", own).replaceAll("(?s)\\\\\\*[^\\n]*|\\(\\*.*?\\*\\)", " ");
    }

    /** Of several edits, the last in the text must be made first. */
    Layout replace(Location at, String text) {
        for (int line = at.beginLine() - 1; line < at.endLine(); line++) {
            String old = lines.get(line);
            int from = line == at.beginLine() - 1 ? at.beginColumn() - 1 : 0;
            int to = line == at.endLine() - 1 ? at.endColumn() : old.length();
            lines.set(line, old.substring(0, from) + " ".repeat(to - from) + old.substring(to));
        }
        return insert(at.beginLine() - 1, at.beginColumn() - 1, text);
    }

    Layout wrap(Location at, String before, String after) {
        return insert(at.endLine() - 1, at.endColumn(), after).insert(at.beginLine() - 1, at.beginColumn() - 1, before);
    }

    /** The lines below that hang from what is pushed aside move with it. */
    private Layout insert(int line, int column, String text) {
        lines.set(line, new StringBuilder(lines.get(line)).insert(column, text).toString());
        for (int below = line + 1; below < lines.size(); below++) {
            String next = lines.get(below);
            String code = next.stripLeading();
            if (next.length() - code.length() >= column) {
                lines.set(below, " ".repeat(text.length()) + next);
            } else if (!code.isEmpty() && !code.startsWith("\\*") && !code.startsWith("(*")) {
                break;
            }
        }
        return this;
    }

    @Override
    public String toString() {
        return String.join("\n", lines) + "\n";
    }
}
