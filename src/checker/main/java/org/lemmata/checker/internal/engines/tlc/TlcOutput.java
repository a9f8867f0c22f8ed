package org.lemmata.checker.internal.engines.tlc;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.process.Lines;
import tlc2.output.EC;

/** The numbered messages that TLC prints in its {@code -tool} mode. They can nest. */
public final class TlcOutput {
    private static final Pattern START = Pattern.compile("@!@!@STARTMSG (\\d{1,9}):(\\d) @!@!@");
    private static final Pattern END = Pattern.compile("@!@!@ENDMSG \\d+ @!@!@");
    private static final int LAST_LINES = 5;
    private static final int LONGEST_LAST_LINE = 2_000;
    private static final int LONGEST_COMPLAINT = 50_000;

    /** How many characters of messages are kept. A message counts for some more, since it takes room even if empty. */
    private static final int ROOM = 32 << 20;

    private static final int ROOM_OF_A_MESSAGE = 100;

    /** The severity of a state in a trace. */
    private static final int STATE = 4;

    private final List<Message> messages = new ArrayList<>();
    private final Deque<Open> open = new ArrayDeque<>();
    private final Deque<String> lastLines = new ArrayDeque<>();
    private long used;

    public record Message(int code, int severity, String text) {
        boolean isError() {
            return severity == 1 || severity == 2;
        }

        boolean isWarning() {
            return severity == 3;
        }

        private Message shortened() {
            return isError() || isWarning()
                    ? new Message(code, severity, Lines.shorten(text, LONGEST_COMPLAINT))
                    : this;
        }

        String oneLine() {
            return text.replaceAll("\\s+", " ");
        }
    }

    private record Open(int code, int severity, StringBuilder text) {}

    public static String format(int code, String text) {
        return "@!@!@STARTMSG " + code + ":0 @!@!@\n" + text + "\n@!@!@ENDMSG " + code + " @!@!@";
    }

    /** Takes the next line, and returns the message that it ends, if any. */
    public Optional<Message> accept(String line) {
        if (used > ROOM) {
            return Optional.empty();
        }
        Matcher start = START.matcher(line);
        if (start.matches()) {
            used += ROOM_OF_A_MESSAGE;
            open.push(
                    new Open(Integer.parseInt(start.group(1)), Integer.parseInt(start.group(2)), new StringBuilder()));
        } else if (open.isEmpty()) {
            remember(line);
        } else if (END.matcher(line).matches()) {
            Open ended = open.pop();
            Message message = new Message(
                            ended.code(),
                            ended.severity(),
                            ended.text().toString().strip())
                    .shortened();
            messages.add(message);
            return Optional.of(message);
        } else {
            boolean spoilsState = Lines.isCut(line) && open.element().severity() == STATE;
            used += spoilsState ? ROOM : (line.length() + 1L) * open.size();
            if (used <= ROOM) {
                open.forEach(message -> message.text().append(line).append('\n'));
            }
        }
        if (used > ROOM) {
            overflow();
        }
        return Optional.empty();
    }

    /** The rest goes unread, so the run cannot pass. A violation stands, but part of a trace would mislead. */
    private void overflow() {
        open.clear();
        messages.removeIf(message -> message.severity() == STATE);
        messages.add(new Message(EC.GENERAL, 1, "it printed more than Lemmata can keep"));
    }

    private void remember(String line) {
        if (!line.isBlank() && !line.matches("(Parsing file|Semantic processing) .*")) {
            lastLines.add(Lines.shorten(line, LONGEST_LAST_LINE));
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

    public Optional<Message> last(int... codes) {
        return withCode(codes).reduce((earlier, later) -> later);
    }

    public boolean has(int code) {
        return last(code).isPresent();
    }

    /** The last of what was printed outside messages, where a crash leaves its reason. */
    public String lastWords() {
        return String.join("\n", lastLines);
    }
}
