package org.lemmata.checker.internal.base.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.function.Predicate;

/** Cuts what a child prints into lines, in bounded memory. */
public final class Lines {
    /** How many bytes of a line are kept. */
    private static final int LONGEST = 4 << 20;

    private static final String CUT = " [the rest of this line is left out]";

    private final Predicate<String> listener;
    private final ByteArrayOutputStream line = new ByteArrayOutputStream();
    private boolean cut;

    /** @param listener returns false if it wants no more */
    Lines(Predicate<String> listener) {
        this.listener = listener;
    }

    /** Whether a line was too long to be given whole. */
    public static boolean isCut(String line) {
        return line.endsWith(CUT);
    }

    /** A text of about so many characters at most: its start and its end, which say the most. */
    public static String shorten(String text, int most) {
        return text.length() <= most + 100
                ? text
                : text.substring(0, most / 2) + " [" + (text.length() - most) + " characters are left out] "
                        + text.substring(text.length() - most / 2);
    }

    /** Takes more bytes, and says whether the listener wants more. */
    boolean accept(byte[] bytes) {
        int start = 0;
        for (int i = 0; i < bytes.length; i++) {
            if (bytes[i] == '\n') {
                append(bytes, start, i);
                start = i + 1;
                if (!endLine()) {
                    return false;
                }
            }
        }
        append(bytes, start, bytes.length);
        return true;
    }

    /** Gives the last line, if that had no end. */
    void finish() {
        if (line.size() > 0) {
            endLine();
        }
    }

    private void append(byte[] bytes, int from, int to) {
        int room = LONGEST - line.size();
        cut |= to - from > room;
        line.write(bytes, from, Math.min(to - from, room));
    }

    private boolean endLine() {
        String text = line.toString(UTF_8);
        String whole = cut ? text + CUT : text.endsWith("\r") ? text.substring(0, text.length() - 1) : text;
        line.reset();
        cut = false;
        return listener.test(whole);
    }
}
