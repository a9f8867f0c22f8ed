package org.lemmata.checker.internal.engines.tlc;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.process.Limits;
import org.lemmata.checker.internal.base.process.Workspace;
import org.lemmata.checker.internal.base.tla.Config;
import org.lemmata.checker.internal.base.tla.Config.Section;
import org.lemmata.checker.internal.base.tla.Specification;
import org.lemmata.checker.internal.base.tla.Trace;
import org.lemmata.checker.internal.engines.tlc.TlcOutput.Message;
import tlc2.output.EC;

/**
 * Seeks many witnesses in one search. Each has an invariant that fails only the first time that it is true, and TLC goes
 * on until all have. This can miss one, as when two are true in the same state, so it shows nothing of those not found.
 */
final class Witnesses {
    private static final String MODULE = "LemmataWitnesses";
    private static final String NEGATION = "LemmataNot";
    private static final Pattern UNREACHED = Pattern.compile("Invariant LemmataUnreached(\\d+) is violated");

    /** Beyond those that a specification is likely to use itself. */
    private static final int FIRST_REGISTER = 1000;

    private Witnesses() {}

    /** For each operator that was reached, a failed run whose trace leads there. */
    static Map<String, TlcResult> seek(
            Workspace workspace, Specification spec, Config config, Limits limits, List<String> operators) {
        String[] invariants = Stream.concat(
                        Stream.of("LemmataSeeking"),
                        registers(operators).mapToObj(register -> "LemmataUnreached" + register))
                .toArray(String[]::new);
        String negations =
                registers(operators).mapToObj(register -> NEGATION + register).collect(joining(","));
        TlcReading run = new TlcProcess(
                        workspace,
                        spec,
                        Map.of(MODULE + ".tla", module(spec, operators)),
                        List.of(TlcMain.EXPLAIN, negations, "-continue", MODULE))
                .run(config.with(Section.INVARIANT, invariants), limits.withWorkers(1), message -> true);
        return run.output().has(EC.TLC_FINISHED) ? found(run, operators) : Map.of();
    }

    private static IntStream registers(List<String> operators) {
        return IntStream.range(FIRST_REGISTER, FIRST_REGISTER + operators.size());
    }

    /** {@code LemmataSeeking} mentions an operator only so that TLC does not take it for a constant. */
    private static String module(Specification spec, List<String> operators) {
        String start = """
                ---- MODULE %s ----
                EXTENDS %s
                LemmataTlc == INSTANCE TLC
                LemmataAll == {%s}
                ASSUME \\A lemmataIndex \\in LemmataAll : LemmataTlc!TLCSet(lemmataIndex, FALSE)
                LemmataSeeking == \\/ \\E lemmataIndex \\in LemmataAll : ~LemmataTlc!TLCGet(lemmataIndex)
                                  \\/ LemmataTlc!TLCSet("exit", TRUE \\/ %s)
                """.formatted(
                        MODULE,
                        spec.name(),
                        registers(operators).mapToObj(String::valueOf).collect(joining(", ")),
                        operators.get(0));
        return registers(operators)
                .mapToObj(register -> """
                        %3$s%1$s == ~%2$s
                        LemmataUnreached%1$s == LemmataTlc!TLCGet(%1$s) \\/ ~%2$s \\/ ~LemmataTlc!TLCSet(%1$s, TRUE)
                        """.formatted(register, operators.get(register - FIRST_REGISTER), NEGATION))
                .collect(joining("", start, "====\n"));
    }

    private static Map<String, TlcResult> found(TlcReading run, List<String> operators) {
        TlcResult whole = run.result();
        Map<String, TlcResult> found = new HashMap<>();
        List<Message> messages = run.output().all().toList();
        int end = messages.size();
        for (int start = end - 1; start >= 0; start--) {
            Message message = messages.get(start);
            if (message.isError() && message.code() != EC.TLC_BEHAVIOR_UP_TO_THIS_POINT) {
                Matcher violated = UNREACHED.matcher(message.text());
                Optional<Trace> trace = TraceReader.in(messages.subList(start, end));
                if (violated.lookingAt() && trace.isPresent()) {
                    found.put(
                            operators.get(Integer.parseInt(violated.group(1)) - FIRST_REGISTER),
                            whole.reaching(run.best(NEGATION + violated.group(1), trace.get())));
                }
                end = start;
            }
        }
        return found;
    }
}
