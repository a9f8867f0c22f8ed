package org.lemmata.checker.internal.input;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads text as editors save it: UTF-8 or UTF-16, with or without a byte-order mark, and with any line ending. */
public final class TextFile {
    private static final Pattern STRING_OR_ODD_SPACE =
            Pattern.compile("(\"(?:[^\"\\\\\\n]|\\\\.)*+\")|([\\u200B\\uFEFF])|[\\p{Zs}&&[^ ]]");

    private TextFile() {}

    /** Returns the file's text, with {@code \n} for every line ending. */
    public static String read(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new InputException(Location.display(file) + (Files.exists(file) ? ": not a file" : ": no such file"));
        }
        try {
            return decode(file, Files.readAllBytes(file));
        } catch (IOException e) {
            throw new InputException(Location.display(file) + ": cannot be read: " + e);
        }
    }

    /** Outside double quotes, makes no-break spaces and their like plain, and drops those of no width. */
    public static String plainSpaces(String text) {
        return STRING_OR_ODD_SPACE
                .matcher(text)
                .replaceAll(match -> match.group(1) != null
                        ? Matcher.quoteReplacement(match.group())
                        : match.group(2) != null ? "" : " ");
    }

    private static String decode(Path file, byte[] bytes) {
        Charset charset = charsetOf(bytes);
        CharBuffer chars = CharBuffer.allocate(bytes.length);
        boolean malformed =
                charset.newDecoder().decode(ByteBuffer.wrap(bytes), chars, true).isError();
        String text = chars.flip().toString().replaceAll("\r*\n|[\r\\u0085\\u2028\\u2029]", "\n");
        if (malformed) {
            throw Location.of(file, text, text.length())
                    .error("this line is not valid " + charset + "; save the file as UTF-8");
        }
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    /** Without a mark, UTF-16 shows in the zero byte of an ASCII first character, which no UTF-8 text has. */
    private static Charset charsetOf(byte[] bytes) {
        if (bytes.length < 2) {
            return UTF_8;
        }
        if ((bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF) || bytes[0] == 0) {
            return UTF_16BE;
        }
        return (bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE) || bytes[1] == 0 ? UTF_16LE : UTF_8;
    }
}
