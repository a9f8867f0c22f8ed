package org.lemmata.checker.internal.tlc;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The numbered messages that TLC prints in its {@code -tool} mode. They can nest. */
final class TlcOutput {
    private static final Pattern START = Pattern.compile("@!@!@STARTMSG (\\d{1,9}):(\\d) @!@!@");
    private static final Pattern END = Pattern.compile("@!@!@ENDMSG \\d+ @!@!@");
    private static final int LAST_LINES = 5;

    private final List<Message> messages = new ArrayList<>();
    private final Deque<Open> open = new ArrayDeque<>();
    private final Deque<String> lastLines = new ArrayDeque<>();

    record Message(int code, int severity, String text) {
        boolean isError() {
            return severity == 1 || severity == 2;
        }

        boolean isWarning() {
            return severity == 3;
        }

        String oneLine() {
            return text.replaceAll("\\s+", " ");
        }
    }

    private record Open(int code, int severity, StringBuilder text) {}

    static String format(int code, String text) {
        return "@!@!@STARTMSG " + code + ":0 @!@!@\n" + text + "\n@!@!@ENDMSG " + code + " @!@!@";
    }

    /** Takes the next line, and returns the message that it ends, if any. */
    Optional<Message> accept(String line) {
        Matcher start = START.matcher(line);
        if (start.matches()) {
            open.push(
                    new Open(Integer.parseInt(start.group(1)), Integer.parseInt(start.group(2)), new StringBuilder()));
        } else if (open.isEmpty()) {
            remember(line);
        } else if (END.matcher(line).matches()) {
            Open ended = open.pop();
            Message message = new Message(
                    ended.code(), ended.severity(), ended.text().toString().strip());
            messages.add(message);
            return Optional.of(message);
        } else {
            open.forEach(message -> message.text().append(line).append('\n'));
        }
        return Optional.empty();
    }

    private void remember(String line) {
        if (!line.isBlank() && !line.matches("(Parsing file|Semantic processing) .*")) {
            lastLines.add(line);
        }
        if (lastLines.size() > LAST_LINES) {
            lastLines.remove();
        }
    }

    Stream<Message> all() {
        return messages.stream();
    }

    Stream<Message> withCode(int... codes) {
        return all().filter(message -> IntStream.of(codes).anyMatch(code -> code == message.code()));
    }

    Optional<Message> last(int... codes) {
        return withCode(codes).reduce((earlier, later) -> later);
    }

    boolean has(int code) {
        return last(code).isPresent();
    }

    /** The last of what was printed outside messages, where a crash leaves its reason. */
    String lastWords() {
        return String.join("\n", lastLines);
    }
}
