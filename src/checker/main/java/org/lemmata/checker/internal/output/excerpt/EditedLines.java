package org.lemmata.checker.internal.output.excerpt;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import org.lemmata.checker.internal.base.input.InputException;
import org.lemmata.checker.internal.base.input.Sources;
import org.lemmata.checker.internal.base.tla.PlusCal;
import org.lemmata.checker.internal.base.tla.Specification;
import org.lemmata.checker.internal.engines.api.Side;
import org.lemmata.checker.internal.ledger.Edits;
import org.lemmata.checker.internal.ledger.Mutant;
import org.lemmata.checker.internal.ledger.Mutant.Edit;
import org.lemmata.checker.internal.project.Project;

/**
 * A mutant's edits, as whole lines of its files before and after each. A ledger may give the text to replace on one line,
 * whatever its spacing in the file, and shown like that a comment would seem to swallow the code that follows it.
 *
 * @param unedited "spec" or "java" if the edits are all on the other side, and else empty
 */
public record EditedLines(List<Change> changes, String unedited) {
    private static final String CUT = "\0";

    /** One edit. It does not apply if the file no longer has its text, which is then shown as the ledger gives it. */
    public record Change(String file, Lines before, Lines after, boolean applies) {}

    /** The part that is replaced, or that replaces it, with the rest of its first and last lines. */
    public record Lines(String start, String part, String end) {
        public boolean isBlank() {
            return text().isBlank();
        }

        public String text() {
            return start + part + end;
        }
    }

    public static EditedLines of(Mutant mutant, Project project, Sources original) {
        List<Change> changes = new ArrayList<>();
        Sources sources = original;
        for (Edit edit : mutant.edits()) {
            String file = project.nameOf(edit.file());
            try {
                changes.add(change(file, edit, sources));
                sources = Edits.untranslated(List.of(edit), sources);
            } catch (InputException e) {
                changes.add(
                        new Change(file, new Lines("", edit.text(), ""), new Lines("", edit.replacement(), ""), false));
            }
        }
        List<Side> sides = mutant.edits().stream().map(Edit::side).distinct().toList();
        return new EditedLines(changes, sides.size() != 1 ? "" : sides.contains(Side.SPEC) ? "java" : "spec");
    }

    public boolean leavesJava() {
        return unedited.equals("java");
    }

    public boolean leavesSpec() {
        return unedited.equals("spec");
    }

    /** {@link Edits} is asked to cut the text out, so that the place shown is the one that it edits. */
    private static Change change(String file, Edit edit, Sources sources) {
        String text = edit.isJava()
                ? sources.text(edit.file())
                : PlusCal.withoutTranslation(Specification.clean(edit.file(), sources.text(edit.file())));
        String rest = Edits.untranslated(List.of(new Edit(edit.file(), edit.text(), CUT, edit.location())), sources)
                .text(edit.file());
        int from = rest.indexOf(CUT);
        int to = from + text.length() - rest.length() + CUT.length();
        String start = text.substring(text.lastIndexOf('\n', from) + 1, from);
        // Comments are aligned for a wider page.
        String end = text.substring(to)
                .lines()
                .findFirst()
                .orElse("")
                .stripTrailing()
                .replaceAll(" {2,}", " ");
        String old = text.substring(from, to);
        int margin = (start + old)
                .lines()
                .filter(line -> !line.isBlank())
                .mapToInt(EditedLines::indent)
                .min()
                .orElse(0);
        // Java's layout means nothing, so a ledger writes the later lines of a replacement from its own margin.
        String replacement =
                edit.isJava() ? edit.replacement().replace("\n", "\n" + " ".repeat(indent(start))) : edit.replacement();
        return new Change(file, lines(start, old, end, margin), lines(start, replacement, end, margin), true);
    }

    private static Lines lines(String start, String part, String end, int margin) {
        String[] parts = (start + CUT + part + CUT + end)
                .lines()
                .map(line -> line.substring(Math.min(margin, indent(line))))
                .collect(joining("\n"))
                .split(CUT, 3);
        return new Lines(parts[0], parts[1], parts[2]);
    }

    private static int indent(String line) {
        return line.length() - line.stripLeading().length();
    }
}
