package org.lemmata.checker.internal.engines.tlc;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lemmata.checker.internal.base.input.InputException;
import org.lemmata.checker.internal.base.input.Location;
import org.lemmata.checker.internal.base.process.ChildJvm;
import org.lemmata.checker.internal.base.tla.Config;
import org.lemmata.checker.internal.base.tla.Config.Section;
import org.lemmata.checker.internal.base.tla.Trace;
import org.lemmata.checker.internal.engines.api.Outcome;
import org.lemmata.checker.internal.engines.tlc.TlcOutput.Message;
import org.lemmata.checker.internal.project.Simulation;
import tlc2.output.EC;

/**
 * Decides what a run of TLC showed. Its exit code alone is believed in neither direction.
 *
 * @param explained better traces than those that TLC printed, by the operator that each refutes
 */
public record TlcReading(
        Config config, TlcOutput output, ChildJvm.Exit exit, double seconds, Map<String, Trace> explained) {
    private static final Pattern COUNTS =
            Pattern.compile("([\\d,]+) distinct states found.*?([\\d,]+) states left on queue");
    private static final Pattern VIOLATED = Pattern.compile(
            "(?:Invariant|[Pp]roperty) (.*?) is violated|The (?:invariant|property) of (\\w+) is equal to FALSE");
    private static final Set<Integer> NOISE = Set.of(EC.TLC_ENVIRONMENT_JVM_GC, EC.TLC_FEATURE_LIVENESS_CONSTRAINTS);

    private record Failure(Optional<String> violated, String detail) {}

    /** A simulation passes if it made all the behaviours that it was asked for, and met no error on the way. */
    TlcResult simulationResult(Simulation asked) {
        TlcResult result = result();
        List<Long> counts = output.last(TlcMain.SIMULATED).stream()
                .flatMap(message -> message.text().lines())
                .map(Long::valueOf)
                .toList();
        boolean clean = counts.size() == 2
                && counts.get(0) == asked.behaviours()
                && exit.code() == 0
                && !exit.timedOut()
                && output.all().noneMatch(Message::isError)
                && dropped().isEmpty();
        if (!clean && result.outcome() != Outcome.FAIL) {
            return result.inconclusive("the simulation did not finish: " + result.detail());
        }
        return new TlcResult(
                        clean ? Outcome.PASS : Outcome.FAIL,
                        result.violated(),
                        clean ? "" : result.detail(),
                        clean ? counts.get(1) : 0,
                        seconds,
                        config.bounds(),
                        result.trace(),
                        result.warnings())
                .along(asked);
    }

    public TlcResult result() {
        List<String> warnings = output.all()
                .filter(message -> (message.isWarning() && !NOISE.contains(message.code())) || spoilsTrace(message))
                .map(message -> "TLC: " + message.oneLine().replaceFirst(" *\\(Use the -nowarning.*", ""))
                .distinct()
                .toList();
        Optional<Failure> failure = output.all()
                .filter(Message::isError)
                .flatMap(error -> failure(error).stream())
                .findFirst();
        Optional<String> doubt = failure.isPresent() ? Optional.empty() : doubt();
        TlcResult result = new TlcResult(
                failure.isPresent() ? Outcome.FAIL : doubt.isPresent() ? Outcome.INCONCLUSIVE : Outcome.PASS,
                failure.flatMap(Failure::violated),
                failure.map(Failure::detail).or(() -> doubt).orElse(""),
                states(),
                seconds,
                config.bounds(),
                TraceReader.in(output.all().toList())
                        .map(printed -> best(failure.flatMap(Failure::violated).orElse(""), printed)),
                warnings);
        return failure.isPresent()
                ? result
                : livenessDoubt(doubt).map(result::doubtingLiveness).orElse(result);
    }

    /** The trace to show, in place of one that TLC printed to refute an operator. */
    Trace best(String operator, Trace printed) {
        return Optional.ofNullable(explained.get(operator))
                .filter(other -> other.states().size() == printed.states().size()
                        && other.loop().equals(printed.loop()))
                .orElse(printed);
    }

    /** Whether TLC may have called an operator that {@link VaryingCalls} watches. */
    boolean mayHaveCalled(String operator) {
        return output.last(TlcMain.UNCALLED).stream()
                .flatMap(message -> message.text().lines())
                .noneMatch(operator::equals);
    }

    /** A crash after a violation leaves the violation standing, but its trace may be cut short. */
    private boolean spoilsTrace(Message message) {
        return message.isError() && message.code() == EC.GENERAL && output.has(EC.TLC_COUNTER_EXAMPLE);
    }

    /** As last reported. */
    long states() {
        return count(1);
    }

    /** The distinct states (1) or those still to explore (2), as last reported. */
    private long count(int which) {
        return output.last(EC.TLC_STATS, EC.TLC_PROGRESS_STATS)
                .map(message -> COUNTS.matcher(message.text()))
                .filter(Matcher::find)
                .map(counts -> Long.parseLong(counts.group(which).replace(",", "")))
                .orElse(0L);
    }

    public static Optional<String> progress(Message message) {
        Matcher counts = COUNTS.matcher(message.text());
        return message.code() == EC.TLC_PROGRESS_STATS
                        && counts.find()
                        && !counts.group(2).equals("0")
                ? Optional.of(counts.group(1) + " states, " + counts.group(2) + " to explore")
                : Optional.empty();
    }

    private Optional<Failure> failure(Message error) {
        return switch (error.code()) {
            case EC.TLC_INVARIANT_VIOLATED_INITIAL,
                    EC.TLC_PROPERTY_VIOLATED_INITIAL,
                    EC.TLC_INVARIANT_VIOLATED_BEHAVIOR,
                    EC.TLC_ACTION_PROPERTY_VIOLATED_BEHAVIOR,
                    EC.TLC_TEMPORAL_PROPERTY_VIOLATED -> Optional.of(violation(error));
            case EC.TLC_CONFIG_ID_HAS_VALUE ->
                VIOLATED.matcher(error.oneLine()).find() ? Optional.of(violation(error)) : Optional.empty();
            case EC.TLC_DEADLOCK_REACHED ->
                Optional.of(new Failure(Optional.of(TlcResult.DEADLOCK), "the model deadlocks"));
            case EC.TLC_ASSUMPTION_FALSE ->
                Optional.of(new Failure(Optional.of(TlcResult.ASSUMPTION), error.oneLine()));
            case EC.TLC_VALUE_ASSERT_FAILED ->
                Optional.of(new Failure(Optional.of(TlcResult.ASSERTION), error.oneLine()));
            default -> Optional.empty();
        };
    }

    /** TLC names an invariant rightly. For a property it names some part, or nothing; that is left to the caller. */
    private Failure violation(Message error) {
        Matcher named = VIOLATED.matcher(error.oneLine());
        Optional<String> operator = config.checked().size() == 1
                ? Optional.of(config.checked().get(0))
                : Optional.of(named)
                        .filter(Matcher::find)
                        .map(match -> match.group(1) != null ? match.group(1) : match.group(2))
                        .filter(config.checked()::contains);
        return new Failure(operator, operator.map(name -> name + " is violated").orElse(error.oneLine()));
    }

    /** Why a run that found no failure is still no pass. */
    private Optional<String> doubt() {
        List<Message> errors = output.all()
                .filter(message -> message.isError()
                        && message.code() != EC.TLC_NESTED_EXPRESSION
                        && message.code() != EC.TLC_BEHAVIOR_UP_TO_THIS_POINT)
                .toList();
        String said = errors.stream().map(Message::oneLine).distinct().limit(3).collect(joining(" "));
        if (errors.stream().anyMatch(error -> isBadInput(error.code()))) {
            throw new InputException(Location.display(config.file()) + ": " + said);
        }
        if (output.all().anyMatch(Message::isError)) {
            return Optional.of("TLC failed: " + said);
        }
        if (exit.timedOut() || exit.code() != 0) {
            return Optional.of(("TLC " + exit.explanation() + "\n" + output.lastWords()).strip());
        }
        if (!output.has(EC.TLC_SUCCESS) || !output.has(EC.TLC_STATS) || count(2) > 0) {
            return Optional.of("TLC did not finish its search");
        }
        if (states() == 0) {
            return Optional.of("the model has no states, so nothing was checked");
        }
        if (!dropped().isEmpty()) {
            return Optional.of("TLC did not load " + String.join(", ", dropped()));
        }
        return output.has(EC.TLC_LIVE_IMPLIED) && !output.has(EC.TLC_CHECKING_TEMPORAL_PROPS_END)
                ? Optional.of("TLC did not finish checking liveness")
                : Optional.empty();
    }

    /** The operators that it should have checked, and did not load. */
    List<String> dropped() {
        List<String> loaded = output.last(TlcMain.LOADED).stream()
                .flatMap(message -> message.text().lines())
                .toList();
        return config.checked().stream().filter(name -> !loaded.contains(name)).toList();
    }

    /** A doubt that does not touch the invariants and action properties. */
    private Optional<String> livenessDoubt(Optional<String> general) {
        if (general.isPresent()) {
            return general.filter(reason ->
                    output.has(EC.TLC_LIVE_CANNOT_HANDLE_FORMULA) || output.has(EC.TLC_LIVE_WRONG_FORMULA_FORMAT));
        }
        return output.has(EC.TLC_LIVE_IMPLIED)
                        && (config.has(Section.CONSTRAINT) || config.has(Section.ACTION_CONSTRAINT))
                ? Optional.of("a constraint cuts behaviours short, so liveness can pass for want of them;"
                        + " bound the model in its actions instead")
                : Optional.empty();
    }

    private static boolean isBadInput(int code) {
        return (code >= EC.TLC_CONFIG_VALUE_NOT_ASSIGNED_TO_CONSTANT_PARAM && code <= EC.TLC_NO_MODULES)
                || (code >= EC.CFG_ERROR_READING_FILE && code <= EC.CFG_EXPECTED_SYMBOL)
                || code == EC.TLC_CONFIG_UNDEFINED_OR_NO_OPERATOR
                || code == EC.TLC_CONFIG_SUBSTITUTION_NON_CONSTANT
                || code == EC.TLC_INVARIANT_VIOLATED_LEVEL
                || code == EC.TLC_PARSING_FAILED;
    }
}
