package org.lemmata.checker.internal.engines.explore;

import java.util.List;
import java.util.Locale;
import org.lemmata.checker.internal.base.text.Text;

/**
 * An execution that is wrong.
 *
 * @param kind one of the constants here
 * @param message what is wrong, in sentences
 * @param replay the word that runs it again, or empty if it has no threads
 */
public record Failure(String kind, String scenario, String message, List<Row> steps, String replay) {
    static final String RESULT = "result";
    static final String EXCEPTION = "exception";
    static final String ASSERTION = "assertion";
    static final String DEADLOCK = "deadlock";
    static final String SPIN = "spin";
    static final String RACE = "race";
    static final String WEAK = "weak";

    /** How many rows before a noteworthy one, or the end, are shown of a long table. */
    private static final int CONTEXT = 6;

    private static final int LONG = 40;

    /**
     * One step.
     *
     * @param thread from 1, or 0 for the calls after the threads
     * @param site a file and a line, or empty for the start or the end of a call
     * @param variable what it reads or writes, or empty
     * @param value what that has afterwards, if it is written
     * @param note what is noteworthy about it, or empty
     */
    public record Row(int thread, String site, String action, String variable, String value, String note) {}

    /** Such as "returns 1", or "throws NoSuchElementException". */
    static String ending(String result) {
        return result.equals("void")
                ? "returns"
                : result.startsWith("throws ") || result.startsWith("fails: ") ? result : "returns " + result;
    }

    Failure and(String sentence) {
        return new Failure(kind, scenario, message + " " + sentence, steps, replay);
    }

    /** For a terminal. */
    public String text() {
        return "In " + scenario + "\n" + Text.paragraph(message, 0) + (steps.isEmpty() ? "" : "\n" + table());
    }

    private String table() {
        int width = Math.max(4, Text.widest(steps.stream().map(Row::site)));
        StringBuilder table = new StringBuilder("step  thread  " + Text.pad("line", width) + "  what it does\n");
        for (int i = 0; i < steps.size(); i++) {
            Row row = steps.get(i);
            if (isShown(i)) {
                table.append(String.format(
                        Locale.ROOT,
                        "%4d  %s  %s  %s%s\n",
                        i + 1,
                        Text.pad(row.thread == 0 ? "after" : row.thread, 6),
                        Text.pad(row.site, width),
                        row.action,
                        row.note.isEmpty() ? "" : "  <- " + row.note));
            } else if (i == 0 || isShown(i - 1)) {
                table.append(" ...\n");
            }
        }
        return table.toString();
    }

    private boolean isShown(int index) {
        boolean changesThread = index > 0 && steps.get(index - 1).thread != steps.get(index).thread;
        boolean endsTurn = index + 1 < steps.size() && steps.get(index + 1).thread != steps.get(index).thread;
        return steps.size() <= LONG
                || changesThread
                || endsTurn
                || steps.get(index).variable.isEmpty()
                || index + CONTEXT >= steps.size()
                || steps.subList(index, index + CONTEXT).stream().anyMatch(row -> !row.note.isEmpty());
    }
}
