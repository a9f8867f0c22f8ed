package org.lemmata.checker.internal.base.input;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads text as editors save it: UTF-8 or UTF-16, with or without a byte-order mark, and with any line ending. */
public final class TextFile {
    /** The usual ones, that of the TLA+ tools first. */
    public static final List<Integer> TAB_WIDTHS = List.of(8, 4, 2);

    public static final String AMBIGUOUS_TABS = "what this means depends on how wide a tab is; use spaces";

    private static final int MOST_MEGABYTES = 16;
    private static final Charset LEGACY = Charset.forName("windows-1252");
    private static final Pattern LINE_END = Pattern.compile("\r*\n|[\r\\u0085\\u2028\\u2029]");
    private static final Pattern TLA_STRING_OR_COMMENT =
            Pattern.compile("\"(?:[^\"\\\\\\n]|\\\\.)*+\"|\\\\\\*.*|\\(\\*");
    private static final Pattern ASCII_BUT_FOR_A_COMMENT =
            Pattern.compile("\\p{ASCII}*+|(?:[\\p{ASCII}&&[^\"']]*\\s)?#.*");
    private static final Pattern TLA_COMMENT_BRACKET = Pattern.compile("\\(\\*|\\*\\)");
    private static final Pattern STRING_OR_ODD_SPACE =
            Pattern.compile("(\"(?:[^\"\\\\\\n]|\\\\.)*+\")|([\\u200B\\uFEFF])|[\\p{Zs}&&[^ ]]");

    private TextFile() {}

    /** A file's characters, with its mark and its own line endings. */
    private record Decoded(String characters, Charset charset) {
        boolean isMarked() {
            return characters.startsWith("\uFEFF");
        }
    }

    /** Returns the file's text, with {@code \n} for every line ending. */
    public static String read(Path file) {
        Decoded decoded = decode(file);
        return plainLines(decoded.characters().substring(decoded.isMarked() ? 1 : 0));
    }

    /** Replaces a file's text, and keeps its encoding, its mark and its kind of line ending. */
    public static void rewrite(Path file, String text) {
        Decoded old = decode(file);
        String ending = old.characters().contains("\r\n") ? "\r\n" : "\n";
        String whole = (old.isMarked() ? "\uFEFF" : "") + text.replace("\n", ending);
        if (!old.charset().newEncoder().canEncode(whole)) {
            throw new InputException(Location.display(file) + ": its code page is not known; save it as UTF-8");
        }
        try {
            Files.writeString(file, whole, old.charset());
        } catch (IOException e) {
            throw new InputException("Cannot write " + Location.display(file) + ": " + e);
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

    /** The text as an editor shows it whose tab stops are so far apart. */
    public static String expandTabs(String text, int width) {
        StringBuilder spaced = new StringBuilder();
        int column = 0;
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            String shown = next == '\t' ? " ".repeat(width - column % width) : String.valueOf(next);
            spaced.append(shown);
            column = next == '\n' ? 0 : column + shown.length();
        }
        return spaced.toString();
    }

    private static String plainLines(CharSequence text) {
        return LINE_END.matcher(text).replaceAll("\n");
    }

    private static Decoded decode(Path file) {
        byte[] bytes = bytes(file);
        Charset charset = charsetOf(bytes);
        CharBuffer chars = CharBuffer.allocate(bytes.length);
        boolean malformed =
                charset.newDecoder().decode(ByteBuffer.wrap(bytes), chars, true).isError();
        Decoded decoded = new Decoded(chars.flip().toString(), charset);
        if (!malformed) {
            return decoded;
        }
        if (charset.equals(UTF_8) && !decoded.isMarked() && file.toString().matches("(?s).*\\.(tla|cfg)")) {
            String legacy = new String(bytes, LEGACY);
            requireAsciiStrings(file, plainLines(legacy));
            return new Decoded(legacy, LEGACY);
        }
        if (charset.equals(UTF_8) && !decoded.isMarked() && file.toString().matches("(?s).*\\.ya?ml")) {
            String legacy = new String(bytes, LEGACY);
            if (legacy.lines().allMatch(ASCII_BUT_FOR_A_COMMENT.asMatchPredicate())) {
                return new Decoded(legacy, LEGACY);
            }
        }
        String valid = plainLines(decoded.characters());
        throw Location.of(file, valid, valid.length())
                .error("this line is not valid " + charset + "; save the file as UTF-8");
    }

    /** No file says which code page it is in. In TLA+ that matters only within a string. */
    private static void requireAsciiStrings(Path file, String text) {
        Matcher next = TLA_STRING_OR_COMMENT.matcher(text);
        Matcher bracket = TLA_COMMENT_BRACKET.matcher(text);
        int from = 0;
        while (next.find(from)) {
            from = next.end();
            if (next.group().startsWith("\"") && next.group().chars().anyMatch(character -> character > 127)) {
                throw Location.of(file, text, next.start())
                        .error(
                                "this string is not valid UTF-8, and its code page is not known; save the file as UTF-8");
            }
            for (int depth = next.group().equals("(*") ? 1 : 0; depth > 0 && bracket.find(from); from = bracket.end()) {
                depth += bracket.group().equals("(*") ? 1 : -1;
            }
        }
    }

    private static byte[] bytes(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new InputException(Location.display(file) + (Files.exists(file) ? ": not a file" : ": no such file"));
        }
        try {
            if (Files.size(file) > MOST_MEGABYTES << 20) {
                throw new InputException(
                        Location.display(file) + ": larger than the limit of " + MOST_MEGABYTES + " MB");
            }
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new InputException(Location.display(file) + ": cannot be read: " + e);
        }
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
