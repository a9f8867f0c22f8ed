package org.lemmata.checker.internal.output.site;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lemmata.checker.internal.base.input.Location;
import org.lemmata.checker.internal.base.tla.Trace;
import org.lemmata.checker.internal.base.tla.Value;
import org.lemmata.checker.internal.output.trace.Step;

/** Something that a tour's caption takes for granted about its trace. When the trace changes, the caption can go wrong unseen. */
record Fact(String text, Location location) {
    private static final Pattern OF_STEP = Pattern.compile("step: (.+)");
    private static final Pattern OF_FAULT = Pattern.compile("false: (\\w+)");
    private static final Pattern OF_STATE = Pattern.compile("(\\w+)((?:\\.\\w+|\\[[^]]+])*) (=|#) (.+)");
    private static final Pattern SELECTOR = Pattern.compile("\\.(\\w+)|\\[([^]]+)]");

    Fact {
        Matcher state = OF_STATE.matcher(text);
        if (!OF_STEP.matcher(text).matches()
                && !OF_FAULT.matcher(text).matches()
                && !(state.matches() && isValue(state.group(4)))) {
            throw location.error(
                    "a fact is 'PATH = VALUE', 'PATH # VALUE', 'step: WORDS' or 'false: OPERATOR', not '" + text + "'");
        }
    }

    /** Only as a trace would print it, since any other text would differ from every value. */
    private static boolean isValue(String text) {
        try {
            return Value.parse(text).toString().replace(" ", "").equals(text.replace(" ", ""))
                    && !text.matches("-?0\\d+");
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    /** A string whose quotes were forgotten is not taken to differ from itself. */
    private static boolean compares(Value actual, String sign, String text) {
        boolean equal = actual.equals(Value.parse(text));
        return sign.equals("=") ? equal : !equal && !(actual instanceof Value.Atom atom && atom.is(text));
    }

    /** A path that the last state does not have is neither equal to anything nor different from it. */
    boolean isTrueOf(Trace trace) {
        Matcher step = OF_STEP.matcher(text);
        if (step.matches()) {
            return occurInOrder(List.of(step.group(1).split(", then ", -1)), trace);
        }
        Matcher fault = OF_FAULT.matcher(text);
        if (fault.matches()) {
            return trace.diagnosis().fault().stream()
                    .anyMatch(found -> found.within().contains(fault.group(1)));
        }
        Matcher state = OF_STATE.matcher(text);
        return state.matches()
                && valueAt(state.group(1), state.group(2), trace.states())
                        .filter(value -> compares(value, state.group(3), state.group(4)))
                        .isPresent();
    }

    private static boolean occurInOrder(List<String> phrases, Trace trace) {
        int found = 0;
        for (Step step : Step.in(trace).subList(1, trace.states().size())) {
            String told = String.join(" ", step.process(), step.name(), step.says());
            if (found < phrases.size()
                    && Pattern.compile("(?<!\\w)" + Pattern.quote(phrases.get(found)) + "(?!\\w)")
                            .matcher(told)
                            .find()) {
                found++;
            }
        }
        return found == phrases.size();
    }

    private static Optional<Value> valueAt(String variable, String selectors, List<Trace.State> states) {
        Optional<Value> part =
                Optional.ofNullable(states.get(states.size() - 1).values().get(variable));
        for (Matcher selector = SELECTOR.matcher(selectors); selector.find(); ) {
            Value key =
                    Value.parseOrText(selector.group(1) != null ? '"' + selector.group(1) + '"' : selector.group(2));
            part = part.map(whole -> whole instanceof Value.Function function
                    ? function.entries().get(key)
                    : null);
        }
        return part;
    }
}
