package org.lemmata.checker.internal.engines.tlc;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lemmata.checker.internal.base.tla.Trace;
import org.lemmata.checker.internal.base.tla.Trace.State;
import org.lemmata.checker.internal.base.tla.Value;
import org.lemmata.checker.internal.engines.tlc.TlcOutput.Message;
import tlc2.output.EC;

/** Finds the trace among TLC's messages. */
final class TraceReader {
    private static final Pattern HEADER = Pattern.compile("(\\d+): *<?(\\w*)[^\\n]*\\n?");

    private TraceReader() {}

    static Optional<Trace> in(List<Message> messages) {
        List<State> states = new ArrayList<>();
        OptionalInt loop = OptionalInt.empty();
        for (Message message : messages) {
            Matcher header = HEADER.matcher(message.text());
            boolean numbered = header.lookingAt();
            String afterFirstLine = message.text().replaceFirst("[^\\n]*\\n?", "");
            switch (message.code()) {
                case EC.TLC_INVARIANT_VIOLATED_INITIAL, EC.TLC_PROPERTY_VIOLATED_INITIAL ->
                    states.add(state("Initial", afterFirstLine));
                case EC.TLC_STATE_PRINT1, EC.TLC_STATE_PRINT2 ->
                    states.add(
                            numbered
                                    ? state(header.group(2), afterFirstLine)
                                    : state("Initial", message.text().replaceFirst("^:", "")));
                case EC.TLC_STATE_PRINT3 -> loop = OptionalInt.of(states.size());
                case EC.TLC_BACK_TO_STATE -> loop = numbered ? OptionalInt.of(Integer.parseInt(header.group(1))) : loop;
                default -> {}
            }
        }
        return states.isEmpty() ? Optional.empty() : Optional.of(new Trace(states, loop));
    }

    /** A state that we cannot take apart, such as one that holds an infinite set, is shown as TLC printed it. */
    private static State state(String action, String text) {
        try {
            return new State(action, Value.parseState(text));
        } catch (IllegalArgumentException e) {
            return new State(action, Map.of("state", new Value.Atom(text.replaceAll("\\s+", " "))));
        }
    }
}
