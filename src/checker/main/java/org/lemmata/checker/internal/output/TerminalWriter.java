package org.lemmata.checker.internal.output;

import java.io.IOException;
import java.io.Writer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Spells out the characters that a terminal would obey. With them, a title or a value could overwrite a verdict. */
public final class TerminalWriter extends Writer {
    /** Control characters but for tabs and line ends, and those that reorder the text around them. */
    private static final Pattern COMMAND =
            Pattern.compile("\\r(?!\\n)|[\\p{Cc}&&[^\\t\\n\\r]]|[\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}]");

    private final Writer terminal;

    public TerminalWriter(Writer terminal) {
        this.terminal = terminal;
    }

    public static String harmless(String text) {
        return COMMAND.matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(
                        "\\u%04X".formatted((int) found.group().charAt(0))));
    }

    @Override
    public void write(char[] characters, int offset, int length) throws IOException {
        terminal.write(harmless(new String(characters, offset, length)));
    }

    @Override
    public void flush() throws IOException {
        terminal.flush();
    }

    @Override
    public void close() throws IOException {
        terminal.close();
    }
}
